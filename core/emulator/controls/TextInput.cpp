#include "emulator/controls/TextInput.h"

#include "device/Bytes.h"

namespace edip {
namespace {

void queueTouchMacro(Machine &machine, int number)
{
    if (number != 0)
        machine.queueMacro(ObjectKind::TouchMacro, number);
}

void drawKeyboardKey(Machine &machine, const KeyboardKey &key, bool isPressed)
{
    const KeyboardSettings &settings = machine.keyboardSettings;
    const KeyboardKeyStyle &style = key.code < ' ' ? settings.specialKeys : settings.characterKeys;
    const auto given = settings.labels.find(key.code);
    const bool hasLabel = given != settings.labels.end();
    const QByteArray label = hasLabel ? machine.expand(given->second) : bytesOf({'\\', key.code});
    const KeyFace face{
        .border = machine.optionalImages(ObjectKind::Border, style.border),
        .borderColours = style.borderColours,
        .font = &machine.font(hasLabel && label.size() > 1 ? style.wordFont : style.letterFont),
        .labels = {label, label},
        .labelColours = style.labelColours,
        .pressedOffset = settings.pressedOffset};

    const Painter painter = machine.painter().clippedTo(key.area);
    machine.keyboard->covered.restore(painter);
    painter.fill(key.area, machine.palette.ink(settings.background));
    face.draw(painter, machine.palette, key.area, isPressed);
}

void deliverKey(Machine &machine, int code)
{
    const int macro = machine.keyboardSettings.matrixMacros.at(code);
    const bool hasMacro = macro != 0 && machine.queueMacro(ObjectKind::MatrixMacro, macro);
    if (code <= CapsLockCode)
        return;
    if (machine.keyboard->editBox != 0)
        typeCode(machine, code);
    else if (!hasMacro)
        machine.reply(ReplyKind::KeyboardKey, {code});
}

/// The layout changes once the finger has let go, so that it is seen to press the right key.
void changeLayoutAfter(Machine &machine, int code)
{
    ShownKeyboard &keyboard = *machine.keyboard;
    const bool wasShifted =
        std::exchange(keyboard.isShifted, code == ShiftCode && keyboard.layout != 2);
    if (code <= KeyboardLayoutCount)
        showKeyboardLayout(machine, code);
    else if (code == ShiftCode)
        showKeyboardLayout(machine, keyboard.isShifted ? 2 : 1);
    else if (code == CapsLockCode)
        showKeyboardLayout(machine, keyboard.layout == 2 && !wasShifted ? 1 : 2);
    else if (wasShifted)
        showKeyboardLayout(machine, 1);
}

} // namespace

void drawEditField(Machine &machine, int number)
{
    if (const auto box = machine.editBoxes.find(number); box != machine.editBoxes.end())
        box->second.drawField(machine.painter(), machine.palette, number == machine.activeEditBox);
}

void activateEditBox(Machine &machine, int number)
{
    const int previous =
        std::exchange(machine.activeEditBox, machine.editBoxes.contains(number) ? number : 0);
    if (previous == machine.activeEditBox)
        return;
    drawEditField(machine, previous);
    drawEditField(machine, number);
}

void touchEditBox(Machine &machine, int number)
{
    if (number == machine.activeEditBox)
        return;
    if (machine.activeEditBox != 0)
        queueTouchMacro(machine, machine.editBoxes.at(machine.activeEditBox).deactivationMacro);
    activateEditBox(machine, number);
    queueTouchMacro(machine, machine.editBoxes.at(number).activationMacro);
}

void typeCode(Machine &machine, int code)
{
    if (machine.activeEditBox == 0)
        return;
    machine.editBoxes.at(machine.activeEditBox).type(code);
    drawEditField(machine, machine.activeEditBox);
    if (code == static_cast<int>(EditCode::Send))
        sendEditText(machine, machine.activeEditBox);
}

void sendEditText(Machine &machine, int number)
{
    machine.port.queueReply(
        encodeReply(ReplyKind::EditText, bytesOf({number}) + machine.editBoxes.at(number).text));
}

void showKeyboardLayout(Machine &machine, int layout)
{
    const KeyboardSettings &settings = machine.keyboardSettings;
    ShownKeyboard &keyboard = *machine.keyboard;
    // A key for a layout that was never defined would leave the user without a keyboard.
    if (settings.layouts.at(layout - 1).isEmpty())
        return;
    keyboard.layout = layout;
    keyboard.keys = layOutKeys(settings.layouts[layout - 1], keyboard.area, settings.gap);
    keyboard.covered.restore(machine.painter());
    machine.painter().fill(keyboard.area, machine.palette.ink(settings.background));
    for (const KeyboardKey &key : keyboard.keys)
        drawKeyboardKey(machine, key, false);
}

void touchKeyboard(Machine &machine, TouchPhase phase, QPoint position)
{
    ShownKeyboard &keyboard = *machine.keyboard;
    if (phase == TouchPhase::Down) {
        const auto key = std::ranges::find_if(keyboard.keys, [position](const KeyboardKey &each) {
            return each.area.contains(position);
        });
        if (key == keyboard.keys.end())
            return;
        keyboard.pressed = *key;
        drawKeyboardKey(machine, *key, machine.touchSettings.invertsKeys);
        deliverKey(machine, key->code);
    } else if (phase == TouchPhase::Up && keyboard.pressed) {
        const KeyboardKey key = *std::exchange(keyboard.pressed, std::nullopt);
        drawKeyboardKey(machine, key, false);
        changeLayoutAfter(machine, key.code);
    }
}

} // namespace edip
