#pragma once

#include "device/ObjectKind.h"
#include "session/readback/Sketchpad.h"

namespace edip {

// Reading the patterns and borders of a colour model, on a pad that has been wiped. Each is drawn
// twice, in different colours on different backdrops: that tells the pixels that take the given
// colours from those that have their own, and from those that are see-through.

/// The numbers under which the display draws something. `kind` is Pattern or Border.
Result<std::vector<int>> findTiles(Sketchpad &pad, ObjectKind kind);

/// It has a remark if there is no such object, or the pixels do not add up to one.
Result<ReadObject> readTiles(Sketchpad &pad, const ObjectKey &key);

} // namespace edip
