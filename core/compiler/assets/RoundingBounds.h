#pragma once

#include "compiler/assets/BitmapPreparation.h"

namespace edip {

// Version 088a8ff left it to the processor how some pixels of a picture are rounded, and users have
// recorded tests with it. Converting a picture with Rounding::Darkest and Rounding::Lightest gives
// two pictures between which the result of every processor lies. Neither is ever burnt.

/// Moves the frame's rounded pixels as far as rounding can, and returns whether it has any. The
/// image must be in ARGB32 and still have its alpha.
bool boundRoundedPixels(PictureFrame &frame, Rounding rounding);

/// Dithering and a chosen palette pass a change of one pixel on to all others. Where `reduced` is
/// the result of either, this gives the picture with all pixels moved as far as that can go.
ImageSet boundReducedColours(PreparedBitmaps bitmaps, ImageSet reduced, Rounding rounding);

} // namespace edip
