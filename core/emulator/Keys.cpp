#include "emulator/Keys.h"

#include "emulator/drawing/Frames.h"

#include <algorithm>

namespace edip {
namespace {

void drawKeyLabel(Machine &machine, const TouchArea &key)
{
    const KeyLook &look = key.look;
    if (look.label.text.isEmpty())
        return;
    Painter painter = machine.painter();
    const Font &font = machine.font(look.labelStyle.font);
    drawLabel(painter, layOutText(look.label.text, font, look.labelStyle.metrics), look.labelStyle,
              key.area, look.label.alignment, inksFor(LinkMode::Invert));
}

void drawKeyPicture(Machine &machine, const TouchArea &key, const Frame &picture)
{
    machine.painter().drawBitmap(picture.pixels, {key.area.topLeft()}, {1, 1},
                                 inksFor(LinkMode::Replace));
    drawKeyLabel(machine, key);
}

const ImageSet *pictureOf(Machine &machine, const TouchArea &key)
{
    return key.look.picture ? machine.images(ObjectKind::Picture, *key.look.picture) : nullptr;
}

/// Next to the key, but moved back onto the screen where it would not fit.
QRect menuArea(const TouchArea &key, QSize size, QSize screen)
{
    QRect area(key.area.topLeft(), size);
    switch (key.menu.direction) {
    case Direction::Right: area.moveLeft(key.area.right()); break;
    case Direction::Left: area.moveRight(key.area.left()); break;
    case Direction::Up: area.moveBottom(key.area.top()); break;
    case Direction::Down: area.moveTop(key.area.bottom()); break;
    }
    area.moveTo(std::max(std::min(area.left(), screen.width() - size.width()), 0),
                std::max(std::min(area.top(), screen.height() - size.height()), 0));
    return area;
}

} // namespace

void drawKey(Machine &machine, const TouchArea &key)
{
    if (const ImageSet *picture = pictureOf(machine, key)) {
        drawKeyPicture(machine, key, picture->frames.front());
        return;
    }
    // Without a frame, a key lies invisibly over whatever is there.
    if (key.look.frame != 0) {
        Painter painter = machine.painter();
        drawFrame(painter, key.look.frame, key.area, inksFor(LinkMode::Replace));
    }
    drawKeyLabel(machine, key);
}

void setKeyLook(Machine &machine, TouchArea &key, bool looksPressed)
{
    if (std::exchange(key.looksPressed, looksPressed) == looksPressed)
        return;
    const ImageSet *picture = pictureOf(machine, key);
    if (picture && picture->frames.size() > 1) {
        drawKeyPicture(machine, key, picture->frames[looksPressed ? 1 : 0]);
    } else {
        Painter painter = machine.painter();
        invertFace(painter, picture ? 0 : key.look.frame, key.area);
    }
}

void setSwitch(Machine &machine, TouchArea &key, bool isOn)
{
    for (TouchArea &other : machine.touch.areas()) {
        if (isOn && key.group != 0 && other.group == key.group && other.id != key.id)
            setSwitch(machine, other, false);
    }
    key.isOn = isOn;
    setKeyLook(machine, key, isOn);
}

void triggerTouchCode(Machine &machine, int code)
{
    if (code != 0 && !machine.callMacro({ObjectKind::TouchMacro, code}))
        machine.reply(ReplyKind::Key, {code});
}

void openKeyMenu(Machine &machine)
{
    MenuState &state = machine.menu;
    const TouchArea *key = state.keyId ? machine.touch.findById(*state.keyId) : nullptr;
    if (!key || state.open)
        return;
    const TextStyle &style = key->menu.style;
    const Font &font = machine.font(style.font);
    Menu &menu = state.open.emplace(key->menu.items, style, font);
    const QRect area =
        menuArea(*key, turned(menu.uprightSize(), style.angle), machine.screen.graphics.size());
    menu.open(machine.screen, Placement::covering(area, style.angle), font);
}

int closeMenu(Machine &machine)
{
    const std::optional<Menu> menu = std::exchange(machine.menu.open, std::nullopt);
    const std::optional<int> keyId = std::exchange(machine.menu.keyId, std::nullopt);
    if (menu)
        menu->close(machine.screen);
    if (TouchArea *key = keyId ? machine.touch.findById(*keyId) : nullptr)
        setKeyLook(machine, *key, false);
    return menu ? menu->selectedItem() : 0;
}

} // namespace edip
