#pragma once

#include "emulator/Screen.h"
#include "emulator/drawing/Borders.h"
#include "emulator/drawing/TextPainting.h"

namespace edip {

/// What `#EB` and a keyboard can send besides characters.
enum class EditCode { Backspace = 8, Cancel = 10, Clear = 12, Send = 13 };

struct EditBoxSettings {
    BorderColours borderColours{};
    ColourPair restingColours;
    ColourPair activeColours;
    QMargins margins;
    int font = 0;
    int border = 0;
    bool keepsBackground = false;
};

/// A line of text that the user can change.
struct EditBox {
    QRect area;
    EditBoxSettings settings;
    const Font *font = nullptr;
    Alignment alignment = Alignment::Left;
    int maxLength = 0;
    QByteArray text;
    QByteArray defaultText;
    char passwordCharacter = 0;
    int activationMacro = 0;
    int deactivationMacro = 0;

    void type(int code);

    /// Of a text that is too long, the end shows.
    void drawField(const Painter &painter, const Palette &palette, bool isActive) const;
};

} // namespace edip
