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

void setTextColours(Machine &machine, const Command &command)
{
    readColours(machine.editSettings.restingColours, command, 0);
    readColours(machine.editSettings.activeColours, command, 2);
}

template <Alignment Side>
void defineEditBox(Machine &machine, const Command &command)
{
    constexpr int LongestInAReply = 254;
    if (!checkArgument(machine, command, 0))
        return;
    const EditBoxSettings &settings = machine.editSettings;
    const int maxLength =
        command.flag(1) ? std::min(command.number(1), LongestInAReply) : LongestInAReply;
    const QByteArray text = machine.expand(command.data).left(maxLength);
    EditBox box{
        command.area(2), settings, &machine.font(settings.font), Side, maxLength, text, text};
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

void selectBorders(Machine &machine, const Command &command)
{
    machine.keyboardSettings.characterKeys.border = command.number(0);
    machine.keyboardSettings.specialKeys.border = command.number(1);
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

void placeKeyboard(Machine &machine, const Command &command)
{
    machine.keyboardSettings.area = command.area(0) & machine.screen.graphics.bounds();
    machine.keyboardSettings.gap = command.number(4);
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

void setKeyboardBackground(Machine &machine, const Command &command)
{
    machine.keyboardSettings.keepsBackground = command.flag(0);
    readColour(machine.keyboardSettings.background, command, 1);
}

void setKeyboardMacro(Machine &machine, const Command &command)
{
    if (command.number(0) == 0)
        machine.keyboardSettings.matrixMacros.fill(command.number(1));
    else
        machine.keyboardSettings.matrixMacros[command.number(0)] = command.number(1);
}

} // namespace

void addTextInputHandlers(Handlers &on)
{
    using enum CommandId;
    on.add(SetEditBorderColours,
           [](Machine &m, const Command &c) { readColours(m.editSettings.borderColours, c); });
    on.add(SetEditTextColours, setTextColours);
    on.add(SetEditMargins, [](Machine &m, const Command &c) {
        m.editSettings.margins = {c.number(0), c.number(1), c.number(2), c.number(3)};
    });
    on.add(SetEditFont, [](Machine &m, const Command &c) { m.editSettings.font = c.number(0); });
    on.add(SetEditBorder,
           [](Machine &m, const Command &c) { m.editSettings.border = c.number(0); });
    on.add(SetEditBackground,
           [](Machine &m, const Command &c) { m.editSettings.keepsBackground = c.flag(0); });
    on.add(DefineEditBoxLeft, defineEditBox<Alignment::Left>);
    on.add(DefineEditBoxCentred, defineEditBox<Alignment::Centre>);
    on.add(DefineEditBoxRight, defineEditBox<Alignment::Right>);
    on.add(DeleteEditBox, deleteEditBoxes);
    on.add(TouchEditBox, makeEditBoxTouchable);
    on.add(SetPasswordCharacter, setPasswordCharacter);
    on.add(ActivateEditBox, [](Machine &m, const Command &c) { activateEditBox(m, c.number(0)); });
    on.add(SendEditText, sendTexts);
    on.add(TypeCharacter, [](Machine &m, const Command &c) { typeCode(m, c.number(0)); });
    on.add(TypeText, typeText);

    on.add(SetKeyboardColours, [](Machine &m, const Command &c) {
        readColours(m.keyboardSettings.characterKeys.borderColours, c);
    });
    on.add(SetSpecialKeyColours, [](Machine &m, const Command &c) {
        readColours(m.keyboardSettings.specialKeys.borderColours, c);
    });
    on.add(SetKeyboardLabelColours, [](Machine &m, const Command &c) {
        readColours(m.keyboardSettings.characterKeys.labelColours, c);
    });
    on.add(SetSpecialLabelColours, [](Machine &m, const Command &c) {
        readColours(m.keyboardSettings.specialKeys.labelColours, c);
    });
    on.add(SetKeyboardBorders, selectBorders);
    on.add(SetKeyboardFonts, selectFonts);
    on.add(SetKeyboardLabel, setLabel);
    on.add(SetKeyboardLabelOffset,
           [](Machine &m, const Command &c) { m.keyboardSettings.pressedOffset = labelOffset(c); });
    on.add(DefineKeyboard, defineLayout);
    on.add(PlaceKeyboard, placeKeyboard);
    on.add(ShowKeyboard, showKeyboard);
    on.add(HideKeyboard, [](Machine &m, const Command &c) { hideKeyboard(m, c.flag(0)); });
    on.add(SetKeyboardBackground, setKeyboardBackground);
    on.add(SetKeyboardMacro, setKeyboardMacro);
}

} // namespace edip
