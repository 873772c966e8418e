#include "emulator/controls/KeyFace.h"

namespace edip {

QRect labelArea(const QRect &key, Angle angle, int margin)
{
    const QSize inset = turned(QSize(margin, 0), angle);
    return key.adjusted(inset.width(), inset.height(), -inset.width(), -inset.height());
}

bool KeyFace::coversOtherLook() const
{
    const auto isSolid = [](Colour colour) { return colour != Colour::Transparent; };
    if (button || !border)
        return !button && !font;
    const bool labelStays = !font
                            || (labels[0] == labels[1] && pressedOffset.isNull()
                                && isSolid(labelColours[0]) == isSolid(labelColours[1]));
    const bool isOutline =
        labelStays && border->frames.size() == 1 && hasSegments(*border)
        && std::ranges::equal(borderColours[0], borderColours[1], {}, isSolid, isSolid);
    return isOutline
           || (std::ranges::all_of(borderColours[0], isSolid)
               && std::ranges::all_of(borderColours[1], isSolid) && !border->transparent);
}

void KeyFace::draw(const Painter &painter, const Palette &palette, const QRect &area,
                   bool isPressed) const
{
    const int state = isPressed ? 1 : 0;
    if (button) {
        PictureStyle style = buttonStyle;
        style.colours = buttonColours[state];
        drawPicture(painter, palette, style, *button,
                    isPressed ? button->frames.back() : button->frames.front(), area.topLeft());
    } else {
        drawBorder(painter, palette, {border, borderAngle, borderColours[state]}, area, state);
    }

    // A single picture in colours of its own has no other way to look pressed.
    const bool hasOneLook = button ? button->frames.size() == 1 && button->depth > 1
                                   : border && border->frames.size() == 1 && !hasSegments(*border);
    if (isPressed && hasOneLook)
        painter.fill(area, palette.invertingInk());

    if (font) {
        const QRect room =
            labelArea(area, labelStyle.angle, 1).translated(isPressed ? pressedOffset : QPoint());
        drawTextIn(painter, SetText(labels[state], *font, labelStyle), room, alignment,
                   VerticalAlignment::Middle, {palette.ink(labelColours[state]), NoInk});
    }
}

} // namespace edip
