#pragma once

#include "formats/pictures/ImageSet.h"

namespace edip {

/// Our drawing of the 8x8 font in a display's ROM, which is also font 0.
const Font &terminalFont();

} // namespace edip
