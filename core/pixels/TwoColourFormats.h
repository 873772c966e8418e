#pragma once

#include "formats/pictures/Raster.h"

namespace edip {

// The formats that the compiler reads and Qt cannot write. A set pixel is black, and a clear one
// white, or see-through if `isPaperClear`.

QByteArray encodeTwoColourGif(const Raster &pixels, bool isPaperClear);
QByteArray encodeTwoColourTga(const Raster &pixels, bool isPaperClear, bool hasPalette);

} // namespace edip
