#pragma once

#include "device/Result.h"
#include "formats/pictures/ImageSet.h"

#include <array>

namespace edip {

// Patterns and borders as the colour models store them: a palette, and tiles of a byte a pixel.
// The images to encode must have a palette and the right size.

constexpr int TileSide = 8;
constexpr QSize PatternSize(TileSide, TileSide);
constexpr QSize BorderSize(3 * TileSide, 3 * TileSide);

/// A pattern with this palette is drawn in the pattern colours; index 1 is the foreground.
constexpr std::array<Pixel, 2> TwoColourPalette = {0x0000, 0xFFFF};

/// A border with this palette takes the border colours: nothing, outer line, inner line, inside.
constexpr std::array<Pixel, 4> SegmentPalette = {0x0000, 0x001F, 0xF800, 0x07E0};

QByteArray encodePattern(const ImageSet &pattern);
Result<ImageSet> decodePattern(QByteArrayView bytes);

/// A second frame is the look of a pressed key.
QByteArray encodeBorder(const ImageSet &border);
Result<ImageSet> decodeBorder(QByteArrayView bytes);

} // namespace edip
