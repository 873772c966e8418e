#pragma once

#include "device/Result.h"

#include <QImage>

namespace edip {

/// How a screen compares with the picture that a script expects.
struct ScreenCheck {
    Status verdict = Done{};
    QImage expected;   ///< Null if the file cannot be read.
    QImage difference; ///< Null unless both have one size.
};

/// The verdict calls the file at `path` by `name`.
ScreenCheck checkScreen(const QImage &actual, const QString &path, const QString &name);

} // namespace edip
