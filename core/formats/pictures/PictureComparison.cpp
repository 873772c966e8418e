#include "formats/pictures/PictureComparison.h"

#include "formats/pictures/PictureFile.h"

namespace edip {

PictureComparison comparePictures(const QImage &actual, const QImage &expected)
{
    PictureComparison result{0, actual.convertToFormat(QImage::Format_ARGB32)};
    const QImage reference = expected.convertToFormat(QImage::Format_ARGB32);
    for (int y = 0; y < actual.height(); ++y) {
        auto *pixels = reinterpret_cast<QRgb *>(result.picture.scanLine(y));
        const auto *wanted = reinterpret_cast<const QRgb *>(reference.constScanLine(y));
        for (int x = 0; x < actual.width(); ++x) {
            if (qAlpha(pixels[x]) == 0)
                continue;
            const bool differs =
                pixels[x] != wanted[x] && toRgb565(pixels[x]) != toRgb565(wanted[x]);
            const int faded = 192 + qGray(pixels[x]) / 4;
            pixels[x] = differs ? qRgb(255, 0, 0) : qRgb(faded, faded, faded);
            result.differingPixels += differs ? 1 : 0;
        }
    }
    return result;
}

} // namespace edip
