#pragma once

#include <QImage>

namespace edip {

struct PictureComparison {
    int differingPixels = 0;
    QImage picture; ///< Red where they differ, over a faded copy.
};

/// Compares as many bits as a display has. Both must have one size. Where `actual` is see-through
/// it is unknown: that does not count, and stays see-through.
PictureComparison comparePictures(const QImage &actual, const QImage &expected);

} // namespace edip
