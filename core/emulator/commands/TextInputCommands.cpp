#include "device/Tr.h"
#include "emulator/commands/Handlers.h"
#include "emulator/controls/TextInput.h"

namespace edip {
namespace {

/// Reports a box that is not defined, and returns null.
EditBox *editBoxOf(Machine &machine, const Command &command)
{
    const auto found = machine.editBoxes.find(command.number(0));
    if (found != machine.editBoxes.end())
        return &found->second;
    machine.report(
        Tr::tr("%1: edit box %2 is not defined").arg(command.spec->name()).arg(command.number(0)));
    return nullptr;
}

void defineEditBox(Machine &machine, const Command &command, Alignment side)
{
    constexpr int LongestInAReply = 254;
    if (!checkArgument(machine, command, 0))
        return;
    const EditBoxSettings &settings = machine.editSettings;
    const int maxLength =
        command.flag(1) ? std::min(command.number(1), LongestInAReply) : LongestInAReply;
    const QByteArray text = machine.expand(command.data).left(maxLength);
    EditBox box{
        command.area(2), settings, &machine.font(settings.font), side, maxLength, text, text};
    if (settings.keepsBackground)
        machine.screen.saveBackground(box.area);

    drawBorder(machine.painter(), machine.palette,
               {machine.optionalImages(ObjectKind::Border, settings.border), Angle::Upright,
                settings.borderColours},
               box.area);
    machine.touch.remove(TouchKind::EditBox, command.number(0));
    machine.editBoxes[command.number(0)] = std::move(box);
    drawEditField(machine, command.number(0));
}

void deleteEditBoxes(Machine &machine, const Command &command)
{
    const auto isMeant = [wanted = command.number(0)](const auto &entry) {
        return wanted == 0 || entry.first == wanted;
    };
    for (const auto &entry : machine.editBoxes) {
        if (!isMeant(entry))
            continue;
        const auto &[number, box] = entry;
        if (command.flag(1) && box.settings.keepsBackground)
            machine.screen.restoreBackground(box.area);
        else if (command.flag(1))
            machine.erase(box.area);
        machine.touch.remove(TouchKind::EditBox, number);
        if (machine.activeEditBox == number)
            machine.activeEditBox = 0;
    }
    std::erase_if(machine.editBoxes, isMeant);
}

void makeEditBoxTouchable(Machine &machine, const Command &command)
{
    if (EditBox *box = editBoxOf(machine, command)) {
        box->activationMacro = command.number(1);
        box->deactivationMacro = command.number(2);
        machine.addTouchArea(
            {.kind = TouchKind::EditBox, .area = box->area, .number = command.number(0)});
    }
}

void setPasswordCharacter(Machine &machine, const Command &command)
{
    if (EditBox *box = editBoxOf(machine, command)) {
        box->passwordCharacter = static_cast<char>(command.number(1));
        drawEditField(machine, command.number(0));
    }
}

void sendTexts(Machine &machine, const Command &command)
{
    if (command.number(0) != 0 && !editBoxOf(machine, command))
        return;
    for (const auto &[number, box] : machine.editBoxes) {
        if (command.number(0) == 0 || command.number(0) == number)
            sendEditText(machine, number);
    }
}

void typeText(Machine &machine, const Command &command)
{
    for (const char character : machine.expand(command.data))
        typeCode(machine, static_cast<std::uint8_t>(character));
}

void selectFonts(Machine &machine, const Command &command)
{
    KeyboardSettings &settings = machine.keyboardSettings;
    settings.characterKeys.letterFont = command.number(0);
    settings.characterKeys.wordFont = command.number(1);
    settings.specialKeys.letterFont = command.number(2);
    settings.specialKeys.wordFont = command.number(3);
}

void setLabel(Machine &machine, const Command &command)
{
    if (command.number(0) == 0)
        machine.keyboardSettings.labels.clear();
    else
        machine.keyboardSettings.labels[command.number(0)] = command.data;
}

void defineLayout(Machine &machine, const Command &command)
{
    if (checkArgument(machine, command, 0))
        machine.keyboardSettings.layouts[command.number(0) - 1] = machine.expand(command.data);
}

void hideKeyboard(Machine &machine, bool erases)
{
    const std::optional<ShownKeyboard> keyboard = std::exchange(machine.keyboard, std::nullopt);
    machine.touch.remove(TouchKind::Keyboard, 0);
    if (keyboard && erases && machine.keyboardSettings.keepsBackground)
        machine.screen.restoreBackground(keyboard->area);
    else if (keyboard && erases)
        machine.erase(keyboard->area);
}

void showKeyboard(Machine &machine, const Command &command)
{
    const KeyboardSettings &settings = machine.keyboardSettings;
    if (!checkArgument(machine, command, 0))
        return;
    if (settings.layouts[command.number(0) - 1].isEmpty() || settings.area.isEmpty()) {
        machine.report(Tr::tr("%1: the keyboard needs a layout from #KB and a place from #KP")
                           .arg(command.spec->name()));
        return;
    }
    // One that a new screen has taken the touch area from is gone already.
    if (std::ranges::count(machine.touch.areas(), TouchKind::Keyboard, &TouchArea::kind) > 0)
        machine.keyboard->covered.restore(machine.painter());
    hideKeyboard(machine, false);
    if (settings.keepsBackground)
        machine.screen.saveBackground(settings.area);
    machine.keyboard = {.area = settings.area,
                        .editBox = command.number(1),
                        .covered = machine.screen.cut(settings.area)};
    machine.addTouchArea({.kind = TouchKind::Keyboard, .area = settings.area});
    showKeyboardLayout(machine, command.number(0));
    if (command.flag(1))
        activateEditBox(machine, command.number(1));
}

void setKeyboardMacro(Machine &machine, const Command &command)
{
    if (command.number(0) == 0)
        machine.keyboardSettings.matrixMacros.fill(command.number(1));
    else
        machine.keyboardSettings.matrixMacros[command.number(0)] = command.number(1);
}

} // namespace

bool executeTextInputCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case SetEditBorderColours: readColours(m.editSettings.borderColours, c); break;
    case SetEditTextColours:
        readColours(m.editSettings.restingColours, c, 0);
        readColours(m.editSettings.activeColours, c, 2);
        break;
    case SetEditMargins:
        m.editSettings.margins = {c.number(0), c.number(1), c.number(2), c.number(3)};
        break;
    case SetEditFont: m.editSettings.font = c.number(0); break;
    case SetEditBorder: m.editSettings.border = c.number(0); break;
    case SetEditBackground: m.editSettings.keepsBackground = c.flag(0); break;
    case DefineEditBoxLeft: defineEditBox(m, c, Alignment::Left); break;
    case DefineEditBoxCentred: defineEditBox(m, c, Alignment::Centre); break;
    case DefineEditBoxRight: defineEditBox(m, c, Alignment::Right); break;
    case DeleteEditBox: deleteEditBoxes(m, c); break;
    case TouchEditBox: makeEditBoxTouchable(m, c); break;
    case SetPasswordCharacter: setPasswordCharacter(m, c); break;
    case ActivateEditBox: activateEditBox(m, c.number(0)); break;
    case SendEditText: sendTexts(m, c); break;
    case TypeCharacter: typeCode(m, c.number(0)); break;
    case TypeText: typeText(m, c); break;

    case SetKeyboardColours: readColours(m.keyboardSettings.characterKeys.borderColours, c); break;
    case SetSpecialKeyColours: readColours(m.keyboardSettings.specialKeys.borderColours, c); break;
    case SetKeyboardLabelColours:
        readColours(m.keyboardSettings.characterKeys.labelColours, c);
        break;
    case SetSpecialLabelColours: readColours(m.keyboardSettings.specialKeys.labelColours, c); break;
    case SetKeyboardBorders:
        m.keyboardSettings.characterKeys.border = c.number(0);
        m.keyboardSettings.specialKeys.border = c.number(1);
        break;
    case SetKeyboardFonts: selectFonts(m, c); break;
    case SetKeyboardLabel: setLabel(m, c); break;
    case SetKeyboardLabelOffset: m.keyboardSettings.pressedOffset = labelOffset(c); break;
    case DefineKeyboard: defineLayout(m, c); break;
    case PlaceKeyboard:
        m.keyboardSettings.area = c.area(0) & m.screen.graphics.bounds();
        m.keyboardSettings.gap = c.number(4);
        break;
    case ShowKeyboard: showKeyboard(m, c); break;
    case HideKeyboard: hideKeyboard(m, c.flag(0)); break;
    case SetKeyboardBackground:
        m.keyboardSettings.keepsBackground = c.flag(0);
        readColour(m.keyboardSettings.background, c, 1);
        break;
    case SetKeyboardMacro: setKeyboardMacro(m, c); break;
    default: return false;
    }
    return true;
}

} // namespace edip
