#pragma once

#include "formats/pictures/ImageSet.h"

#include <QByteArrayList>

namespace edip {

/// The values are those of `#ZB` and `#UB`.
enum class Flashing { Steady, OnOff, Inverted };

/// What decides the size of a text, besides its font.
struct TextMetrics {
    QSize zoom{1, 1};
    int lineGap = 0;
    QSize padding{0, 0};        ///< On each side of each character.
    int spaceWidth = 0;         ///< 0 as in the font, 1 like a digit, else in pixels.
    bool hasFlashMarks = false; ///< Whether '~' and '@' switch flashing, as on the eDIP240.
};

struct PlacedGlyph {
    const Frame *frame = nullptr;
    int x = 0; ///< Of its cell, which includes the padding.
    int advance = 0;
    Flashing flashing = Flashing::Steady;
};

struct TextLine {
    std::vector<PlacedGlyph> glyphs;
    int width = 0;
};

/// A text as the display sets it. The compiler measures with it and the emulator draws from it.
/// Characters that the font lacks take no room.
struct TextLayout {
    std::vector<TextLine> lines; ///< The glyphs point into the font.
    int lineHeight = 0;
    int lineStep = 0;
    QSize size;
};

TextLayout layOutText(QByteArrayView text, const Font &font, const TextMetrics &metrics);

/// For many texts in one font, whose height takes a look at every glyph.
TextLayout layOutText(QByteArrayView text, const Font &font, int fontHeight,
                      const TextMetrics &metrics);

/// Splits at each `separator` that no backslash protects. The backslashes stay.
QByteArrayList splitText(QByteArrayView text, char separator);

enum class Alignment { Left, Centre, Right };

struct KeyLabel {
    Alignment alignment = Alignment::Centre;
    QByteArray text;
};

/// A first C, L or R is the alignment, even where the user meant a word.
KeyLabel parseKeyLabel(const QByteArray &label);

} // namespace edip
