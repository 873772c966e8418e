#pragma once

#include "formats/pictures/Raster.h"

namespace edip {

/// One of the eDIP240's 16 fill patterns, 8x8 pixels. Only the number's lowest four bits count.
const Raster &builtInPattern(int number);

} // namespace edip
