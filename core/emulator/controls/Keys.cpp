#include "emulator/controls/Keys.h"

#include "emulator/drawing/Frames.h"

#include <algorithm>

namespace edip {
namespace {

void drawMonochromeLabel(Machine &machine, const TouchArea &key)
{
    constexpr int Margin = 3;
    const KeyFace &face = key.look.face;
    if (face.font) {
        drawTextIn(machine.painter(), SetText(face.labels[0], *face.font, face.labelStyle),
                   labelArea(key.area, face.labelStyle.angle, Margin), face.alignment,
                   VerticalAlignment::Middle, inksFor(LinkMode::Invert));
    }
}

void drawMonochromeKey(Machine &machine, const TouchArea &key)
{
    // With neither picture nor frame, a key lies invisibly over whatever is there.
    if (const ImageSet *picture = key.look.face.button) {
        const Frame &frame = key.looksPressed ? picture->frames.back() : picture->frames.front();
        machine.painter().drawImage(frame.pixels, {key.area.topLeft()}, {1, 1},
                                    {.twoColours = inksFor(LinkMode::Replace)});
    } else if (key.look.frame != 0) {
        drawFrame(machine.painter(), key.look.frame, key.area, inksFor(LinkMode::Replace));
    }
    drawMonochromeLabel(machine, key);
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
    if (machine.model->hasBuiltInShapes)
        drawMonochromeKey(machine, key);
    else
        key.look.face.draw(machine.painter(), machine.palette, key.area, key.looksPressed);
}

void setKeyLook(Machine &machine, TouchArea &key, bool looksPressed)
{
    if (std::exchange(key.looksPressed, looksPressed) == looksPressed)
        return;
    const ImageSet *picture = key.look.face.button;
    if (machine.model->invertsKeys && (!picture || picture->frames.size() == 1)) {
        invertFace(machine.painter(), picture ? 0 : key.look.frame, key.area);
        return;
    }
    key.look.background.restore(machine.painter());
    drawKey(machine, key);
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
    if (code != 0)
        machine.deliverCode(ObjectKind::TouchMacro, ReplyKind::Key, code);
}

void openKeyMenu(Machine &machine)
{
    MenuState &state = machine.menu;
    const TouchArea *key = state.keyId ? machine.touch.findById(*state.keyId) : nullptr;
    if (!key || state.open)
        return;
    const TextStyle &style = key->menu.style.text;
    Menu &menu = state.open.emplace(key->menu.items, key->menu.style, machine.font(style.font));
    const QRect area =
        menuArea(*key, turned(menu.uprightSize(), style.angle), machine.screen.graphics.size());
    menu.open(machine.screen, machine.palette, Placement::covering(area, style.angle));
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
