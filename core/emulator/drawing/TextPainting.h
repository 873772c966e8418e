#pragma once

#include "emulator/drawing/Painter.h"

namespace edip {

/// The settings of text, key labels and menus; each of them has its own.
struct TextStyle {
    int font = 0;
    TextMetrics metrics;
    Angle angle = Angle::Upright;
};

/// Each line starts at, is centred on or ends at the placement's origin.
void drawText(Painter &painter, const TextLayout &layout, QSize zoom, const Placement &placement,
              Alignment alignment, Inks inks, Flashing flashing = Flashing::Steady);

/// Centres the text between top and bottom of `area`, as seen by its reader.
void drawLabel(Painter &painter, const TextLayout &layout, const TextStyle &style,
               const QRect &area, Alignment alignment, Inks inks);

} // namespace edip
