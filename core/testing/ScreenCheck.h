#pragma once

#include "testing/RoundingTolerance.h"
#include "testing/Script.h"

#include <QImage>

namespace edip {

/// How a screen compares with the picture that a script expects.
struct ScreenCheck {
    Status verdict = Done{};
    QImage expected;   ///< Null if the file cannot be read.
    QImage difference; ///< Null unless both have one size.
};

/// The verdict calls the picture by `name`. With an `area` only that counts, and the picture may be
/// of just that.
ScreenCheck checkScreen(const QImage &actual, const Result<QImage> &picture, const QString &name,
                        const QRect &area, const RoundingTolerance &tolerance);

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
