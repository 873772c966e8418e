#include "device/Tr.h"
#include "emulator/commands/Handlers.h"
#include "emulator/controls/Keys.h"

namespace edip {
namespace {

void selectButton(Machine &machine, const Command &command)
{
    machine.touchSettings.button = command.number(0);
    machine.touchSettings.face.buttonStyle = {clampedSize(command, 2),
                                              enumArgument<Angle>(command, 1)};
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
    if (!machine.model->invertsKeys && !key.look.face.coversOtherLook())
        key.look.background = machine.screen.cut(area);
    if (const TouchArea *added = machine.addTouchArea(std::move(key)))
        drawKey(machine, *added);
}

void defineFramedKey(Machine &machine, const Command &command, TouchKind kind)
{
    addKey(machine, makeKey(machine, kind, command, 4, parseKeyLabel(machine.expand(command.data))),
           command.area(0));
}

/// The eDIP240 names its picture in the command; the colour models have selected a button before.
void definePictureKey(Machine &machine, const Command &command, TouchKind kind)
{
    const bool namesPicture = machine.model->dialect == Dialect::Edip240;
    const ImageSet *picture =
        namesPicture ? machine.images(ObjectKind::Picture, command.number(2))
                     : machine.images(ObjectKind::Button, machine.touchSettings.button);
    if (!picture)
        return;
    TouchArea key = makeKey(machine, kind, command, namesPicture ? 3 : 2,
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

bool executeTouchCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    TextStyle &label = m.touchSettings.face.labelStyle;
    switch (c.id()) {
    case SetLabelFont: label.font = c.number(0); break;
    case SetLabelZoom: label.metrics.zoom = clampedSize(c, 0); break;
    case SetLabelSpacing: readSpacing(label.metrics, c); break;
    case SetLabelAngle: label.angle = enumArgument<Angle>(c, 0); break;
    case SetKeyFrame: m.touchSettings.frame = c.number(0); break;
    case SetKeyBorder:
        m.touchSettings.border = c.number(0);
        m.touchSettings.face.borderAngle = enumArgument<Angle>(c, 1);
        break;
    case SetKeyColours: readColours(m.touchSettings.face.borderColours, c); break;
    case SetKeyButton: selectButton(m, c); break;
    case SetButtonColours:
        readColours(m.touchSettings.face.buttonColours[0], c, 0);
        readColours(m.touchSettings.face.buttonColours[1], c, 2);
        break;
    case SetLabelColours: readColours(m.touchSettings.face.labelColours, c); break;
    case SetLabelOffset: m.touchSettings.face.pressedOffset = labelOffset(c); break;
    case SetRadioGroup: m.touchSettings.group = c.number(0); break;
    case EnableTouch: m.touchSettings.isEnabled = c.flag(0); break;
    case SetKeyInversion: m.touchSettings.invertsKeys = c.flag(0); break;
    case SetKeyBeep: m.touchSettings.beeps = c.flag(0); break;
    case SetValueReporting: m.touchSettings.reporting = enumArgument<ValueReporting>(c, 0); break;

    case DefineTouchKey: defineFramedKey(m, c, TouchKind::Key); break;
    case DefineTouchSwitch: defineFramedKey(m, c, TouchKind::Switch); break;
    case DefineButtonKey:
    case DefinePictureKey: definePictureKey(m, c, TouchKind::Key); break;
    case DefineButtonSwitch:
    case DefinePictureSwitch: definePictureKey(m, c, TouchKind::Switch); break;
    case DefineMenuKey: defineMenuKey(m, c); break;
    case DefineDrawingArea: defineDrawingArea(m, c); break;
    case DefineFreeArea: m.addTouchArea({.kind = TouchKind::FreeArea, .area = c.area(0)}); break;

    case InvertKey: invertKey(m, c); break;
    case SetSwitch: setSwitchByCode(m, c); break;
    case SendSwitchState: sendSwitchState(m, c); break;
    case SendRadioGroupState: sendRadioGroupState(m, c); break;
    case DeleteTouchByCode: deleteByCode(m, c); break;
    case DeleteTouchAt: deleteAt(m, c); break;
    case AdjustTouch:
        m.report(Tr::tr("%1: the emulated touch panel needs no adjustment").arg(c.spec->name()));
        break;
    default: return false;
    }
    return true;
}

} // namespace edip
