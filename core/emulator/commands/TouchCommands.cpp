#include "device/Tr.h"
#include "emulator/Keys.h"
#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

TextStyle &labelStyle(Machine &machine)
{
    return machine.touchSettings.labelStyle;
}

/// A key in the current style, whose codes are the two arguments at `codesIndex`.
TouchArea makeKey(const Machine &machine, TouchKind kind, const Command &command, int codesIndex)
{
    const TouchSettings &settings = machine.touchSettings;
    return {.kind = kind,
            .downCode = command.number(codesIndex),
            .upCode = command.number(codesIndex + 1),
            .look = {.frame = settings.frame,
                     .label = parseKeyLabel(command.data),
                     .labelStyle = settings.labelStyle},
            .group = kind == TouchKind::Switch ? settings.group : 0};
}

void addKey(Machine &machine, TouchArea key, const QRect &area)
{
    key.area = area;
    if (const TouchArea *added = machine.addTouchArea(std::move(key)))
        drawKey(machine, *added);
}

template <TouchKind Kind>
void defineFramedKey(Machine &machine, const Command &command)
{
    addKey(machine, makeKey(machine, Kind, command, 4), command.area(0));
}

template <TouchKind Kind>
void definePictureKey(Machine &machine, const Command &command)
{
    if (const ImageSet *picture = machine.images(ObjectKind::Picture, command.number(2))) {
        TouchArea key = makeKey(machine, Kind, command, 3);
        key.look.picture = command.number(2);
        addKey(machine, std::move(key), {command.point(0), picture->size()});
    }
}

Direction menuDirection(const QByteArray &letter)
{
    if (letter == "R")
        return Direction::Right;
    if (letter == "L")
        return Direction::Left;
    return letter == "O" ? Direction::Up : Direction::Down;
}

void defineMenuKey(Machine &machine, const Command &command)
{
    // The datasheet writes the two leading letters in lower case, the compiler manual in upper.
    const QByteArray letters = command.data.left(2).toUpper();
    const bool hasAlignment = letters.size() == 2 && QByteArrayView("CLR").contains(letters[1]);
    QByteArrayList parts = splitText(command.data.mid(hasAlignment ? 2 : 1), '|');

    TouchArea key = makeKey(machine, TouchKind::MenuKey, command, 4);
    key.look.label = {parseKeyLabel(letters.mid(1)).alignment, parts.takeFirst()};
    key.menu = {menuDirection(letters.left(1)), command.number(6), parts, machine.menu.style};
    addKey(machine, std::move(key), command.area(0));
}

/// Reports a code that no area has, and returns null.
TouchArea *keyWithCode(Machine &machine, const Command &command)
{
    TouchArea *key = machine.touch.findByCode(command.number(0));
    if (!key) {
        machine.report(Tr::tr("%1: no key or switch has the code %2")
                           .arg(command.spec->name())
                           .arg(command.number(0)));
    }
    return key;
}

void invertKey(Machine &machine, const Command &command)
{
    if (TouchArea *key = keyWithCode(machine, command))
        setKeyLook(machine, *key, !key->looksPressed);
}

void setSwitchByCode(Machine &machine, const Command &command)
{
    if (TouchArea *key = keyWithCode(machine, command))
        setSwitch(machine, *key, command.flag(1));
}

void sendSwitchState(Machine &machine, const Command &command)
{
    if (const TouchArea *key = keyWithCode(machine, command))
        machine.reply(ReplyKind::Switch, {command.number(0), key->isOn ? 1 : 0});
}

void sendRadioGroupState(Machine &machine, const Command &command)
{
    int code = 0;
    for (const TouchArea &key : machine.touch.areas()) {
        if (key.group == command.number(0) && key.isOn)
            code = key.downCode;
    }
    machine.reply(ReplyKind::RadioGroup, {command.number(0), code});
}

template <typename Predicate>
void deleteAreas(Machine &machine, bool erases, Predicate isMeant)
{
    for (const TouchArea &area : machine.touch.areas()) {
        if (!isMeant(area))
            continue;
        if (machine.menu.keyId == area.id)
            closeMenu(machine);
        if (erases)
            machine.painter().fill(area.area, UnlitInk);
    }
    machine.touch.removeIf(isMeant);
}

void deleteByCode(Machine &machine, const Command &command)
{
    deleteAreas(machine, command.flag(1), [code = command.number(0)](const TouchArea &area) {
        return code == 0 || area.hasCode(code);
    });
}

void deleteAt(Machine &machine, const Command &command)
{
    if (const TouchArea *found = machine.touch.findAt(command.point(0))) {
        deleteAreas(machine, command.flag(2),
                    [id = found->id](const TouchArea &area) { return area.id == id; });
    }
}

} // namespace

void addTouchHandlers(Handlers &on)
{
    using enum CommandId;
    addStyleHandlers<labelStyle>(on, SetLabelFont, SetLabelZoom, SetLabelSpacing, SetLabelAngle);
    on.add(SetKeyFrame, [](Machine &m, const Command &c) { m.touchSettings.frame = c.number(0); });
    on.add(SetRadioGroup,
           [](Machine &m, const Command &c) { m.touchSettings.group = c.number(0); });
    on.add(EnableTouch,
           [](Machine &m, const Command &c) { m.touchSettings.isEnabled = c.flag(0); });
    on.add(SetKeyInversion,
           [](Machine &m, const Command &c) { m.touchSettings.invertsKeys = c.flag(0); });
    on.add(SetKeyBeep, [](Machine &m, const Command &c) { m.touchSettings.beeps = c.flag(0); });
    on.add(SetValueReporting, [](Machine &m, const Command &c) {
        m.touchSettings.reporting = enumArgument<ValueReporting>(c, 0);
    });

    on.add(DefineTouchKey, defineFramedKey<TouchKind::Key>);
    on.add(DefineTouchSwitch, defineFramedKey<TouchKind::Switch>);
    on.add(DefinePictureKey, definePictureKey<TouchKind::Key>);
    on.add(DefinePictureSwitch, definePictureKey<TouchKind::Switch>);
    on.add(DefineMenuKey, defineMenuKey);
    on.add(DefineDrawingArea, [](Machine &m, const Command &c) {
        m.addTouchArea(
            {.kind = TouchKind::DrawingArea, .area = c.area(0), .penWidth = clampedArgument(c, 4)});
    });
    on.add(DefineFreeArea, [](Machine &m, const Command &c) {
        m.addTouchArea({.kind = TouchKind::FreeArea, .area = c.area(0)});
    });

    on.add(InvertKey, invertKey);
    on.add(SetSwitch, setSwitchByCode);
    on.add(SendSwitchState, sendSwitchState);
    on.add(SendRadioGroupState, sendRadioGroupState);
    on.add(DeleteTouchByCode, deleteByCode);
    on.add(DeleteTouchAt, deleteAt);
    on.add(AdjustTouch, [](Machine &m, const Command &c) {
        m.report(Tr::tr("%1: the emulated touch panel needs no adjustment").arg(c.spec->name()));
    });
}

} // namespace edip
