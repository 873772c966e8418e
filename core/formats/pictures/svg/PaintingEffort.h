#pragma once

#include <QSize>

#include <functional>

class QPainter;

namespace edip {

/// What it would take to paint something.
struct PaintingEffort {
    bool isQuick = true; ///< It would be done in a few seconds.
    bool hasBitmap = false;
};

/// Runs `paint` on a device of this size that draws nothing. Real painting cannot be interrupted.
PaintingEffort effortToPaint(QSize size, const std::function<void(QPainter &)> &paint);

} // namespace edip
