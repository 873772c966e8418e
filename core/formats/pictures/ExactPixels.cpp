#include "formats/pictures/ExactPixels.h"

#include <QColorSpace>
#include <QPainter>

#include <algorithm>

namespace edip {
namespace {

/// `From` and `To` are the types of a pixel in `image` and in `format`.
template <typename From, typename To, typename Convert>
QImage withEachPixel(const QImage &image, QImage::Format format, Convert convert)
{
    QImage result(image.size(), format);
    if (result.isNull())
        throw std::bad_alloc();
    result.setColorSpace(image.colorSpace());
    for (int y = 0; y < image.height(); ++y) {
        const auto *row = reinterpret_cast<const From *>(image.constScanLine(y));
        std::transform(row, row + image.width(), reinterpret_cast<To *>(result.scanLine(y)),
                       convert);
    }
    return result;
}

QImage premultipliedIn64Bits(const QImage &image)
{
    return withEachPixel<QRgba64, QRgba64>(image.convertToFormat(QImage::Format_RGBA64),
                                           QImage::Format_RGBA64_Premultiplied,
                                           [](QRgba64 pixel) { return pixel.premultiplied(); });
}

/// Whether each new pixel is the average of those that it covers, and not interpolated between
/// the nearest four. This is Qt 6.4's choice, on which the bytes of existing projects rest.
bool isScaledByAveraging(QSize from, QSize to)
{
    constexpr int ManyPixels = 1 << 20;
    return 2 * to.width() < from.width() || 2 * to.height() < from.height()
           || from.width() * from.height() >= ManyPixels;
}

QImage interpolated(const QImage &image, QSize size)
{
    QImage result(size, QImage::Format_RGBA64_Premultiplied);
    result.setColorSpace(image.colorSpace());
    result.fill(Qt::transparent);
    QPainter painter(&result);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(double(size.width()) / image.width(), double(size.height()) / image.height());
    painter.drawImage(QPoint(0, 0), premultipliedIn64Bits(image));
    return result;
}

} // namespace

std::span<QRgb> pixelsOf(QImage &image)
{
    return {reinterpret_cast<QRgb *>(image.bits()), std::size_t(image.width()) * image.height()};
}

std::span<const QRgb> pixelsOf(const QImage &image)
{
    return {reinterpret_cast<const QRgb *>(image.constBits()),
            std::size_t(image.width()) * image.height()};
}

bool isPremultiplied(const QImage &image)
{
    return image.pixelFormat().premultiplied() == QPixelFormat::Premultiplied;
}

QImage unpremultiplied(const QImage &image)
{
    if (!isPremultiplied(image))
        return image;
    if (image.depth() > 32) {
        return withEachPixel<QRgba64, QRgb>(
            image.convertToFormat(QImage::Format_RGBA64_Premultiplied), QImage::Format_ARGB32,
            [](QRgba64 pixel) { return pixel.unpremultiplied().toArgb32(); });
    }
    return withEachPixel<QRgb, QRgb>(image.convertToFormat(QImage::Format_ARGB32_Premultiplied),
                                     QImage::Format_ARGB32,
                                     [](QRgb pixel) { return qUnpremultiply(pixel); });
}

QImage smoothlyScaled(const QImage &image, QSize size)
{
    // Qt would divide by alpha itself, to give such a picture back in the format that it came in.
    const auto scaled = [size](const QImage &source) {
        return unpremultiplied(
            source.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    };
    if (!image.hasAlphaChannel() || isPremultiplied(image) || size == image.size())
        return scaled(image);
    const bool hasPalette = image.colorCount() > 0;
    if (!isScaledByAveraging(image.size(), size))
        return hasPalette ? scaled(image) : unpremultiplied(interpolated(image, size));
    const QImage averaged =
        scaled(image.depth() > 32 ? premultipliedIn64Bits(image)
                                  : image.convertToFormat(QImage::Format_ARGB32_Premultiplied));
    return hasPalette ? averaged.convertToFormat(image.format()) : averaged;
}

} // namespace edip
