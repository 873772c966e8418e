#include "testing/ScreenCheck.h"

#include "device/Tr.h"
#include "formats/pictures/PictureComparison.h"
#include "formats/pictures/PictureFile.h"

namespace edip {

ScreenCheck checkScreen(const QImage &actual, const QString &path, const QString &name)
{
    const Result<QImage> expected = readPictureFile(path);
    if (!expected)
        return {Failure{name + ": " + expected.message()}};
    if (expected->size() != actual.size()) {
        return {
            Failure{Tr::tr("%1 has %2x%3 pixels, but the screen has %4x%5")
                        .arg(name, QString::number(expected->width()),
                             QString::number(expected->height()), QString::number(actual.width()),
                             QString::number(actual.height()))},
            *expected};
    }
    const PictureComparison comparison = comparePictures(actual, *expected);
    ScreenCheck check{Done{}, *expected, comparison.picture};
    if (comparison.differingPixels > 0) {
        check.verdict = Failure{Tr::tr("the screen differs from %1 in %2 pixels")
                                    .arg(name, QString::number(comparison.differingPixels))};
    }
    return check;
}

} // namespace edip
