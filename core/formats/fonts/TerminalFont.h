#pragma once

#include "device/Model.h"
#include "formats/pictures/ImageSet.h"

namespace edip {

/// Our drawing of the 8x8 font in a display's ROM, which is also font 0. Only the colour models
/// have symbols below 32, and box characters.
const Font &terminalFont(const Model &model);

} // namespace edip
