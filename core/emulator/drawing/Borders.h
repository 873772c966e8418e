#pragma once

#include "emulator/drawing/Painter.h"
#include "emulator/drawing/Palette.h"

namespace edip {

/// A stored border with the settings that it is drawn in.
struct BorderStyle {
    const ImageSet *border = nullptr; ///< Null draws nothing.
    Angle angle = Angle::Upright;
    BorderColours colours{};
};

/// Whether the border takes the border colours, rather than having its own.
bool hasSegments(const ImageSet &border);

/// Keeps the corner tiles and repeats the others. `frame` is 1 for the pressed look, if it has one.
void drawBorder(const Painter &painter, const Palette &palette, const BorderStyle &style,
                const QRect &area, int frame = 0);

} // namespace edip
