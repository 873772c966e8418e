#pragma once

#include "compiler/assets/BitmapOptions.h"
#include "formats/pictures/ExactPixels.h"
#include "formats/pictures/PictureFile.h"

namespace edip {

/// Frames in ARGB32, each pixel opaque or else 0.
struct PreparedBitmaps {
    std::vector<PictureFrame> frames;
    int sourceDepth = 1; ///< 1, 4 or 8 if all came with a palette, else 16.
    QList<QRgb> palette; ///< Of the first frame, if it had one; tells the order of the colours.
    bool cameInBlackAndWhite = false; ///< Each frame with a palette of no other colours.
    bool hasRoundedPixels = false;
};

/// Applies gamma, `BlendColor` or the alpha threshold, and `MakeTransparent`.
PreparedBitmaps prepareBitmaps(std::vector<PictureFrame> frames, const BitmapOptions &options);

/// Applies `RemoveBorder`, to a single picture only, and then `MaxSize`.
void fitBitmaps(PreparedBitmaps &bitmaps, const BitmapOptions &options);

/// Makes transparent what is the same in `reference`, which must be of the same size.
void keepDifferences(QImage &image, const QImage &reference);

/// The smallest rectangle around the pixels that are not `background`.
QRect contentBounds(const QImage &image, QRgb background);

bool hasHoles(const QImage &image);

} // namespace edip
