#pragma once

#include "emulator/Machine.h"
#include "emulator/TouchEvent.h"

namespace edip {

// What commands and the finger both do to edit boxes and the keyboard.

/// Does nothing for a box that is not defined.
void drawEditField(Machine &machine, int number);

/// 0, like any box that is not defined, deactivates the active one.
void activateEditBox(Machine &machine, int number);

/// Like activateEditBox(), and runs the touch macros of both boxes.
void touchEditBox(Machine &machine, int number);

/// Into the active edit box, if there is one.
void typeCode(Machine &machine, int code);

void sendEditText(Machine &machine, int number);

/// The keyboard must be shown.
void showKeyboardLayout(Machine &machine, int layout);
void touchKeyboard(Machine &machine, TouchPhase phase, QPoint position);

} // namespace edip
