#include "testing/ScreenWait.h"

#include "formats/pictures/PictureFile.h"
#include "testing/ScreenCheck.h"

namespace edip {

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
