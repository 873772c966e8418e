#pragma once

#include "canvas/Scene.h"

namespace edip {

/// Groups the steps of a scene into objects. A command that runs twice makes one object.
///
/// What is drawn only as a part of its neighbour belongs to that: the track under a bargraph, the
/// icon and the face of a key, the cleared place of a read-out.
std::vector<SceneObject> findObjects(const Scene &scene);

} // namespace edip
