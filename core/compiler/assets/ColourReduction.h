#pragma once

#include "compiler/assets/BitmapPreparation.h"

namespace edip {

/// Keeps the depth of the source where the options allow it. One bit a pixel is only for black and
/// white, which the display then draws in colours of the user's choice.
ImageSet reduceColours(const PreparedBitmaps &bitmaps, const BitmapOptions &options);

/// At most `maxColours`, in the order of the source's palette if that holds them all.
ImageSet toPalette(const PreparedBitmaps &bitmaps, int maxColours);

/// Transparent pixels get a key colour, which no other pixel keeps.
ImageSet toHighColour(const PreparedBitmaps &bitmaps, bool dithers);

bool isBlackAndWhite(const PreparedBitmaps &bitmaps);
bool isGrey(const PreparedBitmaps &bitmaps);

} // namespace edip
