#pragma once

#include "emulator/controls/Gauge.h"

namespace edip {

enum class Direction { Right, Left, Up, Down };

struct Bargraph : Gauge {
    Direction direction = Direction::Right;
    bool hasBox = false;
    bool isLine = false;
    int lineWidth = 0; ///< 0 lets the display choose.
    ColourPair colours;
    Colour boxColour = Colour::White;

    // At most one of these; without any, the bar is solid.
    const ImageSet *border = nullptr;
    const ImageSet *pattern = nullptr;
    std::optional<int> builtInPattern;

    void draw(const Painter &painter, const Palette &palette) const;

    /// Touches only the part that differs.
    void drawChange(const Painter &painter, const Palette &palette, int previousValue) const;

    /// The value that a finger at `point` means.
    int valueAt(QPoint point) const;
};

} // namespace edip
