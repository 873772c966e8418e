#pragma once

#include "testing/RoundingTolerance.h"
#include "testing/Script.h"

#include <QImage>

namespace edip {

/// Looks out for the picture of a `wait-screen` step.
class ScreenWait
{
public:
    explicit ScreenWait(const ScriptStep &step);

    /// Quick while the screen stays as it is.
    bool isShownBy(const Emulator &display, const RoundingTolerance &tolerance);

    /// Whether the last look has found the picture unreadable, or of the wrong size.
    bool isHopeless() const { return m_isHopeless; }

private:
    Result<QImage> m_expected;
    QRect m_area;
    Raster m_lastScreen;
    bool m_isShown = false;
    bool m_isHopeless = false;
};

} // namespace edip
