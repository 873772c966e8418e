#pragma once

#include "testing/RoundingTolerance.h"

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

} // namespace edip
