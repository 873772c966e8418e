#include "testing/ScreenCheck.h"

#include "device/Tr.h"
#include "formats/pictures/PictureComparison.h"
#include "formats/pictures/PictureFile.h"

#include <QPainter>

namespace edip {
namespace {

/// The screen as it would be with the picture's pixels in the area.
QImage withAreaFrom(const QImage &picture, const QImage &screen, const QRect &area)
{
    if (area.isNull() || (picture.size() != area.size() && picture.size() != screen.size()))
        return picture;
    QImage expected = screen.convertToFormat(QImage::Format_ARGB32);
    QPainter painter(&expected);
    painter.setCompositionMode(QPainter::CompositionMode_Source);
    painter.drawImage(area, picture, picture.size() == area.size() ? picture.rect() : area);
    painter.end();
    return expected;
}

} // namespace

ScreenCheck checkScreen(const QImage &actual, const Result<QImage> &picture, const QString &name,
                        const QRect &area, const RoundingTolerance &tolerance)
{
    if (!picture)
        return {Failure{name + ": " + picture.message()}};
    const QImage expected = withAreaFrom(*picture, actual, area);
    if (expected.size() != actual.size()) {
        return {
            Failure{Tr::tr("%1 has %2x%3 pixels, but the screen has %4x%5")
                        .arg(name, QString::number(expected.width()),
                             QString::number(expected.height()), QString::number(actual.width()),
                             QString::number(actual.height()))},
            expected};
    }
    const bool isExact = !picture->text(ExactScreenKey).isEmpty();
    const PictureComparison comparison =
        comparePictures(actual, isExact ? expected : tolerance.excuse(expected, actual));
    ScreenCheck check{Done{}, expected, comparison.picture};
    if (comparison.differingPixels > 0) {
        check.verdict = Failure{Tr::tr("the screen differs from %1 in %n pixels", nullptr,
                                       int(comparison.differingPixels))
                                    .arg(name)};
    }
    return check;
}

ScreenWait::ScreenWait(const ScriptStep &step)
    : m_expected(readPictureFile(step.path))
    , m_area(step.area)
{}

bool ScreenWait::isShownBy(const Emulator &display, const RoundingTolerance &tolerance)
{
    if (Raster screen = display.screen(); !m_isHopeless && screen != m_lastScreen) {
        m_lastScreen = std::move(screen);
        const ScreenCheck check =
            checkScreen(screenToImage(m_lastScreen, display.model().pixelFormat), m_expected, {},
                        m_area, tolerance);
        m_isShown = bool(check.verdict);
        m_isHopeless = check.difference.isNull();
    }
    return m_isShown;
}

} // namespace edip
