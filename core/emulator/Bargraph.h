#pragma once

#include "emulator/drawing/Painter.h"

namespace edip {

enum class Direction { Right, Left, Up, Down };

/// The values of a bargraph or instrument. The end may be less than the start.
struct GaugeRange {
    int start = 0;
    int end = 0;

    int clamp(int value) const;

    /// How many of `steps` lie between the start and `value`, rounded.
    int stepsTo(int value, int steps) const;

    /// The value at `step` of `steps`, rounded.
    int valueAt(int step, int steps) const;
};

struct Bargraph {
    QRect area;
    Direction direction = Direction::Right;
    GaugeRange range;
    int value = 0;
    bool hasBox = false;
    bool isLine = false;
    int pattern = 1;
    int lineWidth = 1;

    void draw(Painter &painter) const;

    /// The value that a finger at `point` means.
    int valueAt(QPoint point) const;
};

} // namespace edip
