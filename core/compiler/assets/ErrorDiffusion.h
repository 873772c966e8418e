#pragma once

#include "formats/pictures/Raster.h"

class QImage;

namespace edip {

/// ARGB32 as RGB565, by Floyd and Steinberg's method. A pixel of 0 is a hole, which stays 0 and
/// swallows the error that reaches it.
Raster dithered(const QImage &image);

} // namespace edip
