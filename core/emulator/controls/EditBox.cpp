#include "emulator/controls/EditBox.h"

namespace edip {

void EditBox::type(int code)
{
    switch (static_cast<EditCode>(code)) {
    case EditCode::Backspace: text.chop(1); return;
    case EditCode::Cancel: text = defaultText; return;
    case EditCode::Clear: text.clear(); return;
    case EditCode::Send: defaultText = text; return;
    }
    if (code >= ' ' && text.size() < maxLength)
        text.append(static_cast<char>(code));
}

void EditBox::drawField(const Painter &painter, const Palette &palette, bool isActive) const
{
    const QRect field = area.marginsRemoved(settings.margins);
    const Inks inks = palette.inks(isActive ? settings.activeColours : settings.restingColours);
    painter.fill(field, inks.background);

    // What the user types has no special characters.
    QByteArray shown = passwordCharacter != 0 ? QByteArray(text.size(), passwordCharacter) : text;
    const SetText line(shown.replace('\\', "\\\\").replace('|', "\\|"), *font, {});
    drawTextIn(painter.clippedTo(field), line, field,
               line.layout.size.width() > field.width() ? Alignment::Right : alignment,
               VerticalAlignment::Middle, {inks.foreground, NoInk});
}

} // namespace edip
