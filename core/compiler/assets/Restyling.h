#pragma once

#include "compiler/assets/BitmapOptions.h"
#include "device/Result.h"

#include <QImage>

namespace edip {

// What the size and the colours in a picture's own line do to it.

/// Keeps the proportions. Where both sides are given, it fills them and loses what stands over.
Result<QImage> scaledTo(const QImage &image, QSize size);

/// Mixes the tint's colours as the pixel mixes black, white, red and blue. Its alpha stays.
QRgb tinted(QRgb pixel, const Tint &tint);

QImage tinted(QImage image, const Tint &tint);

/// The set must have 16 bits a pixel.
void applyTint(ImageSet &images, const Tint &tint);

} // namespace edip
