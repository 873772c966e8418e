#pragma once

#include "edit/Change.h"

namespace edip {

/// A radio group that chooses the language has to show the one in force whenever it is drawn. So
/// its screen calls a macro that each page has its own of. This writes that macro for the group of
/// the selected switch, and does nothing for other keys.
Result<Change> markLanguage(const Scene &scene, const SceneObject &key);

} // namespace edip
