#pragma once

#include <QImage>

#include <span>

namespace edip {

// Of an image with 32 bits a pixel.
std::span<QRgb> pixelsOf(QImage &image);
std::span<const QRgb> pixelsOf(const QImage &image);

// Qt divides a colour by its alpha with the processor's approximate reciprocal, which differs from
// one make to the next. These give the same pixels on every processor. Whatever ends up in an
// upload file must use them in place of QImage::convertTo() and QImage::scaled().

bool isPremultiplied(const QImage &image);

/// In ARGB32 if the image is premultiplied, and otherwise as it is.
QImage unpremultiplied(const QImage &image);

/// With interpolation, to exactly this size. The result is not premultiplied. As in Qt, a
/// picture with a palette gets a new one if it shrinks to less than half.
QImage smoothlyScaled(const QImage &image, QSize size);

} // namespace edip
