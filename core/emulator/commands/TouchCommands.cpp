#include "device/Tr.h"
#include "emulator/commands/Handlers.h"
#include "emulator/controls/Keys.h"

namespace edip {
namespace {

TextStyle &labelStyle(Machine &machine)
{
    return machine.touchSettings.face.labelStyle;
}

void selectKeyBorder(Machine &machine, const Command &command)
{
    machine.touchSettings.border = command.number(0);
    machine.touchSettings.face.borderAngle = enumArgument<Angle>(command, 1);
}

void selectButton(Machine &machine, const Command &command)
{
    machine.touchSettings.button = command.number(0);
    machine.touchSettings.face.buttonStyle = {clampedSize(command, 2),
                                              enumArgument<Angle>(command, 1)};
}

void setButtonColours(Machine &machine, const Command &command)
{
    readColours(machine.touchSettings.face.buttonColours[0], command, 0);
    readColours(machine.touchSettings.face.buttonColours[1], command, 2);
}

/// A key in the current style, whose codes are the two arguments at `codesIndex`.
TouchArea makeKey(Machine &machine, TouchKind kind, const Command &command, int codesIndex,
                  const KeyLabel &label)
{
    const TouchSettings &settings = machine.touchSettings;
    TouchArea key{.kind = kind,
                  .downCode = command.number(codesIndex),
                  .upCode = command.number(codesIndex + 1),
                  .look = {settings.face, settings.frame},
                  .group = kind == TouchKind::Switch ? settings.group : 0};
    if (key.group != 0)
        key.unusedCode = std::exchange(key.upCode, 0);
    KeyFace &face = key.look.face;
    face.alignment = label.alignment;
    face.labels = {label.text, label.text};
    if (!machine.model->invertsKeys && label.text.contains('~')) {
        const QByteArrayList labels = splitText(label.text, '~');
        face.labels = {labels.front(), labels.back()};
    }
    if (!label.text.isEmpty())
        face.font = &machine.font(face.labelStyle.font);
    return key;
}

void addKey(Machine &machine, TouchArea key, const QRect &area)
{
    key.area = area;
    if (!key.look.face.button)
        key.look.face.border =
            machine.optionalImages(ObjectKind::Border, machine.touchSettings.border);
    if (!machine.model->invertsKeys && !key.look.face.isOpaque())
        key.look.background = machine.screen.cut(area);
    if (const TouchArea *added = machine.addTouchArea(std::move(key)))
        drawKey(machine, *added);
}

template <TouchKind Kind>
void defineFramedKey(Machine &machine, const Command &command)
{
    addKey(machine, makeKey(machine, Kind, command, 4, parseKeyLabel(machine.expand(command.data))),
           command.area(0));
}

/// The eDIP240 names its picture in the command; the colour models have selected a button before.
template <TouchKind Kind>
void definePictureKey(Machine &machine, const Command &command)
{
    const bool namesPicture = machine.model->dialect == Dialect::Edip240;
    const ImageSet *picture =
        namesPicture ? machine.images(ObjectKind::Picture, command.number(2))
                     : machine.images(ObjectKind::Button, machine.touchSettings.button);
    if (!picture)
        return;
    TouchArea key = makeKey(machine, Kind, command, namesPicture ? 3 : 2,
                            parseKeyLabel(machine.expand(command.data)));
    key.look.face.button = picture;
    const QRect area = key.look.face.buttonStyle.areaAt(command.point(0), picture->size());
    addKey(machine, std::move(key), area);
}

void defineDrawingArea(Machine &machine, const Command &command)
{
    TouchArea area{.kind = TouchKind::DrawingArea,
                   .area = command.area(0),
                   .penWidth = clampedArgument(command, 4)};
    if (machine.model->hasColour())
        readColour(area.penColour, command, 5);
    machine.addTouchArea(std::move(area));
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
    const QByteArray text = machine.expand(command.data);
    const QByteArray letters = text.left(2).toUpper();
    const bool hasAlignment = letters.size() == 2 && QByteArrayView("CLR").contains(letters[1]);
    QByteArrayList parts = splitText(text.mid(hasAlignment ? 2 : 1), '|');

    TouchArea key = makeKey(machine, TouchKind::MenuKey, command, 4,
                            {parseKeyLabel(letters.mid(1)).alignment, parts.takeFirst()});
    key.menu = {menuDirection(letters.left(1)), command.number(6), parts, machine.menu.style};
    addKey(machine, std::move(key), command.area(0));
}

/// Reports it, if the code that no area has was meant as the up code of a switch in a group.
bool reportUnusedCode(Machine &machine, const Command &command)
{
    const int code = command.number(0);
    const std::span<TouchArea> areas = machine.touch.areas();
    const auto key = std::ranges::find(areas, code, &TouchArea::unusedCode);
    if (code == 0 || key == areas.end())
        return false;
    machine.report(Tr::tr("%1: the switch with the up code %2 is in radio group %3, where up codes "
                          "are ignored; name it by its down code %4")
                       .arg(command.spec->name())
                       .arg(code)
                       .arg(key->group)
                       .arg(key->downCode));
    return true;
}

/// Reports a code that no area has, and returns null.
TouchArea *keyWithCode(Machine &machine, const Command &command, TouchKind preferred)
{
    TouchArea *key = machine.touch.findByCode(command.number(0), preferred);
    if (!key && !reportUnusedCode(machine, command)) {
        machine.report(Tr::tr("%1: no key or switch has the code %2")
                           .arg(command.spec->name())
                           .arg(command.number(0)));
    }
    return key;
}

void invertKey(Machine &machine, const Command &command)
{
    if (TouchArea *key = keyWithCode(machine, command, TouchKind::Key))
        setKeyLook(machine, *key, !key->looksPressed);
}

void setSwitchByCode(Machine &machine, const Command &command)
{
    if (TouchArea *key = keyWithCode(machine, command, TouchKind::Switch))
        setSwitch(machine, *key, command.flag(1));
}

void sendSwitchState(Machine &machine, const Command &command)
{
    if (const TouchArea *key = keyWithCode(machine, command, TouchKind::Switch))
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
            machine.erase(area.area);
    }
    machine.touch.removeIf(isMeant);
}

void deleteByCode(Machine &machine, const Command &command)
{
    if (!machine.touch.findByCode(command.number(0), TouchKind::Switch))
        reportUnusedCode(machine, command);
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
    on.add(SetKeyBorder, selectKeyBorder);
    on.add(SetKeyColours, [](Machine &m, const Command &c) {
        readColours(m.touchSettings.face.borderColours, c);
    });
    on.add(SetKeyButton, selectButton);
    on.add(SetButtonColours, setButtonColours);
    on.add(SetLabelColours,
           [](Machine &m, const Command &c) { readColours(m.touchSettings.face.labelColours, c); });
    on.add(SetLabelOffset, [](Machine &m, const Command &c) {
        m.touchSettings.face.pressedOffset = labelOffset(c);
    });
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
    on.add(DefineButtonKey, definePictureKey<TouchKind::Key>);
    on.add(DefineButtonSwitch, definePictureKey<TouchKind::Switch>);
    on.add(DefineDrawingArea, defineDrawingArea);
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
