#pragma once

#include <QPoint>

namespace edip {

/// The values are those that a free touch area reports.
enum class TouchPhase { Up, Down, Move };

struct TouchEvent {
    TouchPhase phase = TouchPhase::Down;
    QPoint position; ///< Ignored for Up: the finger leaves from where it last was.
};

} // namespace edip
