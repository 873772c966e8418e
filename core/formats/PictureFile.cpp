#include "formats/PictureFile.h"

#include "device/Tr.h"
#include "formats/Files.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>

namespace edip {

Result<QImage> decodePictureFile(const QByteArray &bytes, const QString &suffix)
{
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, suffix.toLower().toLatin1());
    QImage image = reader.read();
    if (image.isNull())
        return Failure{Tr::tr("cannot read the picture: %1").arg(reader.errorString())};
    return image;
}

Status savePicture(const QImage &image, const QString &path)
{
    const QByteArray format = QFileInfo(path).suffix().toLower().toLatin1();
    if (format != "png" && format != "bmp" && format != "ppm")
        return Failure{Tr::tr("a picture's name must end in .png, .bmp or .ppm")};
    QBuffer buffer;
    if (!image.save(&buffer, format.constData()))
        return Failure{Tr::tr("cannot encode the picture")};
    return writeFile(path, buffer.data());
}

Raster toMonochrome(const QImage &image)
{
    const QImage colours = image.convertToFormat(QImage::Format_ARGB32);
    Raster raster(image.size());
    for (int y = 0; y < raster.height(); ++y) {
        const auto *row = reinterpret_cast<const QRgb *>(colours.constScanLine(y));
        for (int x = 0; x < raster.width(); ++x)
            raster.set(x, y, qAlpha(row[x]) >= 128 && qGray(row[x]) < 128);
    }
    return raster;
}

QImage screenToImage(const Raster &screen, PixelFormat format)
{
    QImage image(screen.size(), QImage::Format_RGB32);
    for (int y = 0; y < screen.height(); ++y) {
        auto *target = reinterpret_cast<QRgb *>(image.scanLine(y));
        for (const Pixel pixel : screen.row(y)) {
            if (format == PixelFormat::Monochrome)
                *target++ = pixel != 0 ? qRgb(0, 0, 0) : qRgb(255, 255, 255);
            else
                *target++ = fromRgb565(pixel);
        }
    }
    return image;
}

Pixel toRgb565(QRgb colour)
{
    return (qRed(colour) >> 3) << 11 | (qGreen(colour) >> 2) << 5 | qBlue(colour) >> 3;
}

QRgb fromRgb565(Pixel pixel)
{
    const int red = pixel >> 11;
    const int green = (pixel >> 5) & 0x3F;
    const int blue = pixel & 0x1F;
    return qRgb(red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2);
}

} // namespace edip
