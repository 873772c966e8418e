#include "emulator/controls/TouchInput.h"

#include "device/Bytes.h"
#include "emulator/controls/Gauges.h"
#include "emulator/controls/Keys.h"
#include "emulator/controls/TextInput.h"

#include <algorithm>

namespace edip {
namespace {

constexpr Milliseconds BeepLength{50};

void giveFeedback(Machine &machine, TouchKind kind)
{
    const TouchSettings &settings = machine.touchSettings;
    if (settings.vibration != 0)
        machine.sound({Sound::Kind::Vibration, settings.vibration, 0, BeepLength});
    if (!settings.beeps)
        return;
    if (machine.model->hasTouchSounds) {
        const TouchSound chosen = settings.sounds.at(static_cast<int>(kind) - 1);
        const Sound sound = jingle(chosen.jingle, chosen.volume);
        if (chosen.jingle != 0 && machine.sounds.admit(sound, machine.now))
            machine.sound(sound);
    } else if (kind != TouchKind::MenuItem
               && !machine.outputs.buzzer.isOn(machine.now + BeepLength)) {
        machine.outputs.buzzer.turnOn(BeepLength, machine.now);
        machine.sound({.duration = BeepLength});
    }
}

void showPressed(Machine &machine, TouchArea &key, bool isPressed)
{
    if (machine.touchSettings.invertsKeys)
        setKeyLook(machine, key, isPressed);
}

void touchKey(Machine &machine, TouchArea &key, TouchPhase phase)
{
    if (phase == TouchPhase::Move)
        return;
    const bool isDown = phase == TouchPhase::Down;
    showPressed(machine, key, isDown);
    triggerTouchCode(machine, isDown ? key.downCode : key.upCode);
}

void touchSwitch(Machine &machine, TouchArea &key, TouchPhase phase)
{
    if (phase != TouchPhase::Down)
        return;
    setSwitch(machine, key, key.group != 0 || !key.isOn);
    triggerTouchCode(machine, key.isOn ? key.downCode : key.upCode);
}

void pressMenuKey(Machine &machine, TouchArea &key, Contact &contact)
{
    closeMenu(machine);
    showPressed(machine, key, true);
    contact.openedMenu = true;
    machine.menu.keyId = key.id;
    triggerTouchCode(machine, key.downCode);
    if (machine.touchSettings.opensMenus)
        openKeyMenu(machine);
    else
        machine.reply(ReplyKind::MenuRequest, {});
}

/// A menu can be used by dragging from its key to an item, or by tapping one after the other.
void touchMenuKey(Machine &machine, TouchArea &key, TouchPhase phase, Contact &contact)
{
    if (machine.menu.keyId != key.id) {
        if (phase == TouchPhase::Down)
            pressMenuKey(machine, key, contact);
        return;
    }

    std::optional<Menu> &menu = machine.menu.open;
    const bool isStillOnKey = contact.openedMenu && !contact.hasLeftArea;
    if (phase != TouchPhase::Up) {
        const int item = menu ? menu->itemAt(contact.position) : 0;
        if (menu && item != menu->selectedItem()) {
            menu->select(machine.screen, item);
            giveFeedback(machine, TouchKind::MenuItem);
        }
        return;
    }
    if (isStillOnKey && (!menu || menu->selectedItem() == 0))
        return;

    const int item = closeMenu(machine);
    const int code = (key.menu.firstCode + item - 1) & 0xFF;
    if (item == 0)
        triggerTouchCode(machine, key.upCode);
    else
        machine.deliverCode(ObjectKind::MenuMacro, ReplyKind::MenuItem, code);
}

void touchGauge(Machine &machine, GaugeId id, TouchPhase phase, QPoint position)
{
    const Gauge &gauge = *findGauge(machine, id);
    const int before = gauge.value;
    if (phase != TouchPhase::Up)
        setGaugeValue(machine, id, gaugeValueAt(machine, id, position));
    const ValueReporting reporting = machine.touchSettings.reporting;
    if ((reporting == ValueReporting::OnRelease && phase == TouchPhase::Up)
        || (reporting == ValueReporting::OnChange && gauge.value != before)) {
        sendGaugeValue(machine, id);
    }
}

QPoint clampedTo(const QRect &area, QPoint point)
{
    return {std::max(std::min(point.x(), area.right()), area.left()),
            std::max(std::min(point.y(), area.bottom()), area.top())};
}

void drawInArea(Machine &machine, const TouchArea &area, QPoint from, QPoint to)
{
    const QSize pen = QSize(area.penWidth, area.penWidth).boundedTo(area.area.size());
    const QRect reach = area.area.adjusted(0, 0, 1 - pen.width(), 1 - pen.height());
    machine.painter().drawLine(clampedTo(reach, from), clampedTo(reach, to), pen,
                               machine.palette.ink(area.penColour));
}

void reportFreeTouch(Machine &machine, const TouchArea &area, TouchPhase phase, QPoint position)
{
    if (phase == TouchPhase::Move && !area.area.contains(position))
        return;
    const QPoint inside = clampedTo(area.area, position);
    QByteArray payload = bytesOf({static_cast<int>(phase)});
    appendNumber(payload, inside.x(), machine.model->coordinateBytes);
    appendNumber(payload, inside.y(), machine.model->coordinateBytes);
    machine.port.queueReply(encodeReply(ReplyKind::FreeArea, payload));
}

/// An open menu takes every touch, wherever it lands.
const TouchArea *areaUnder(Machine &machine, QPoint position)
{
    if (machine.menu.keyId) {
        const TouchArea *key = machine.touch.findById(*machine.menu.keyId);
        if (key && machine.menu.open)
            return key;
        closeMenu(machine);
    }
    return machine.touch.findAt(position);
}

void beginContact(Machine &machine, QPoint position)
{
    const TouchArea *area =
        machine.touchSettings.isEnabled ? areaUnder(machine, position) : nullptr;
    if (!area)
        return;
    machine.contact = {area->id, position};
    machine.timers.stopAutomatic();
    giveFeedback(machine, area->kind);
}

void forward(Machine &machine, TouchArea &area, const TouchEvent &event, Contact &contact)
{
    const QPoint previous = contact.position;
    if (event.phase == TouchPhase::Move && event.position == previous)
        return;
    if (event.phase != TouchPhase::Up)
        contact.position = event.position;
    contact.hasLeftArea = contact.hasLeftArea || !area.area.contains(contact.position);

    switch (area.kind) {
    case TouchKind::Key: touchKey(machine, area, event.phase); break;
    case TouchKind::Switch: touchSwitch(machine, area, event.phase); break;
    case TouchKind::MenuKey: touchMenuKey(machine, area, event.phase, contact); break;
    case TouchKind::Bargraph:
        touchGauge(machine, {GaugeKind::Bargraph, area.number}, event.phase, contact.position);
        break;
    case TouchKind::Instrument:
        touchGauge(machine, {GaugeKind::Instrument, area.number}, event.phase, contact.position);
        break;
    case TouchKind::Keyboard: touchKeyboard(machine, event.phase, contact.position); break;
    case TouchKind::EditBox:
        if (event.phase == TouchPhase::Down)
            touchEditBox(machine, area.number);
        break;
    case TouchKind::MenuItem: break;
    case TouchKind::DrawingArea: drawInArea(machine, area, previous, contact.position); break;
    case TouchKind::FreeArea: reportFreeTouch(machine, area, event.phase, contact.position); break;
    }
}

} // namespace

void handleTouch(Machine &machine, const TouchEvent &event)
{
    if (event.phase == TouchPhase::Down)
        beginContact(machine, event.position);
    if (!machine.contact)
        return;

    // The area is gone if its own macro has drawn a new screen.
    if (TouchArea *area = machine.touch.findById(machine.contact->areaId))
        forward(machine, *area, event, *machine.contact);
    if (event.phase == TouchPhase::Up)
        machine.contact.reset();
}

} // namespace edip
