#include "compiler/assets/Restyling.h"

#include "compiler/assets/BitmapPreparation.h"
#include "formats/pictures/ExactPixels.h"

namespace edip {

Result<QImage> scaledTo(const QImage &image, QSize size)
{
    if (size.isNull())
        return image;
    const double factor =
        std::max(double(size.width()) / image.width(), double(size.height()) / image.height());
    const QSizeF whole = QSizeF(image.size()) * factor;
    constexpr double MostPixels = 4096 * 4096;
    if (whole.width() > MaxImageSide || whole.height() > MaxImageSide
        || whole.width() * whole.height() > MostPixels)
        return tooLargeAPicture();

    // Two colours must stay two, so that the display can choose them.
    const QSize pixels = whole.toSize().expandedTo({1, 1});
    QImage scaled = image.colorCount() == 2 ? image.scaled(pixels) : smoothlyScaled(image, pixels);
    if (size.isEmpty())
        return scaled;
    const QSize excess = scaled.size() - size;
    return scaled.copy({QPoint(excess.width() / 2, excess.height() / 2), size});
}

QRgb tinted(QRgb pixel, const Tint &tint)
{
    const int white = qGreen(pixel);
    const int red = std::max(qRed(pixel) - white, 0);
    const int blue = std::max(qBlue(pixel) - white, 0);
    const int black = std::max(255 - white - red - blue, 0);
    const int all = black + white + red + blue;
    const auto mix = [&](int (*channel)(QRgb)) {
        return (black * channel(tint.ink) + white * channel(tint.background)
                + red * channel(tint.second) + blue * channel(tint.third) + all / 2)
               / all;
    };
    return qRgba(mix(qRed), mix(qGreen), mix(qBlue), qAlpha(pixel));
}

QImage tinted(QImage image, const Tint &tint)
{
    image.convertTo(QImage::Format_ARGB32);
    for (QRgb &pixel : pixelsOf(image))
        pixel = tinted(pixel, tint);
    return image;
}

void applyTint(ImageSet &images, const Tint &tint)
{
    for (Frame &frame : images.frames) {
        for (Pixel &pixel : frame.pixels.pixels()) {
            if (pixel == images.transparent)
                continue;
            pixel = toRgb565(tinted(fromRgb565(pixel), tint));
            pixel ^= pixel == images.transparent ? 1 : 0;
        }
    }
}

} // namespace edip
