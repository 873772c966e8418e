#pragma once

#include "canvas/Scene.h"

namespace edip {

/// Groups the steps of a scene into objects. A command that runs twice makes one object.
std::vector<SceneObject> findObjects(const std::vector<Step> &steps, const SourceLines &lines);

} // namespace edip
