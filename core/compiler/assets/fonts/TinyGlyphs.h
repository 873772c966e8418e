#pragma once

#include "formats/pictures/Raster.h"

#include <map>

namespace edip {

constexpr QSize TinyGlyphSize{3, 6};

/// European letters and signs for the smallest stand-ins, where no outline is legible.
std::map<char32_t, Raster> tinyGlyphs();

} // namespace edip
