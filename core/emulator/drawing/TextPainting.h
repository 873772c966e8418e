#pragma once

#include "emulator/drawing/Painter.h"
#include "emulator/drawing/Palette.h"

namespace edip {

/// The settings of text, key labels, menus and readings; each of them has its own.
struct TextStyle {
    int font = 0;
    TextMetrics metrics;
    Angle angle = Angle::Upright;
    ColourPair colours;
};

/// A text that is ready to be drawn. It points into the font.
struct SetText {
    SetText(QByteArrayView text, const Font &font, const TextStyle &style)
        : font(&font)
        , style(style)
        , layout(layOutText(text, font, style.metrics))
    {}

    const Font *font;
    TextStyle style;
    TextLayout layout;
};

/// Each line starts at, is centred on or ends at the placement's origin. Returns what it covers.
QRect drawText(const Painter &painter, const SetText &text, const Placement &placement,
               Alignment alignment, Inks inks, Flashing flashing = Flashing::Steady);

enum class VerticalAlignment { Top, Middle, Bottom };

/// Places the text in `area`, as seen by its reader.
void drawTextIn(const Painter &painter, const SetText &text, const QRect &area, Alignment alignment,
                VerticalAlignment vertical, Inks inks);

} // namespace edip
