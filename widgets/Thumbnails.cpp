#include "widgets/Thumbnails.h"

#include "formats/pictures/PictureFile.h"

#include <QPainter>

namespace edip {

QIcon untintedIcon(const QImage &picture)
{
    QIcon icon(QPixmap::fromImage(picture));
    icon.addPixmap(QPixmap::fromImage(picture), QIcon::Selected);
    return icon;
}

QIcon swatchIcon(QRgb colour)
{
    QPixmap swatch(16, 16);
    swatch.fill(Qt::gray);
    QPainter(&swatch).fillRect(1, 1, 14, 14, QColor(colour));
    return swatch;
}

QPixmap thumbnail(const QImage &picture, QSize size)
{
    constexpr QRgb Backdrop = 0xD5D9DE;
    constexpr int MostZoom = 2;
    QPixmap result(size);
    result.fill(QColor(Backdrop));
    if (picture.isNull())
        return result;
    const int zoom =
        std::min({size.width() / picture.width(), size.height() / picture.height(), MostZoom});
    const QImage scaled = zoom > 0
                              ? picture.scaled(picture.size() * zoom)
                              : picture.scaled(size, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QPainter(&result).drawImage((size.width() - scaled.width()) / 2,
                                (size.height() - scaled.height()) / 2, scaled);
    return result;
}

QString imageTag(const QImage &picture)
{
    const QImage shown = thumbnail(picture, (picture.size() * 2).boundedTo({240, 240})).toImage();
    return "<img src='data:image/png;base64," + encodePictureFile(shown, "png").toBase64() + "'>";
}

} // namespace edip
