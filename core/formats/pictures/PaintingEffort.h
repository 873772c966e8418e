#pragma once

#include <QSize>

#include <functional>

class QPainter;

namespace edip {

/// Runs `paint` on a device that draws nothing, and tells whether the same on a picture of this
/// size would be done in a few seconds. Painting itself cannot be interrupted.
bool isQuickToPaint(QSize size, const std::function<void(QPainter &)> &paint);

} // namespace edip
