#pragma once

#include "emulator/Machine.h"

namespace edip {

// What commands and the finger both do to keys, switches and their menus.

void drawKey(Machine &machine, const TouchArea &key);
void setKeyLook(Machine &machine, TouchArea &key, bool looksPressed);

/// Turning a switch on turns the others of its group off.
void setSwitch(Machine &machine, TouchArea &key, bool isOn);

/// Runs the touch macro of that number, or else tells the host. Code 0 does nothing.
void triggerTouchCode(Machine &machine, int code);

/// Opens the menu of the key that `machine.menu.keyId` names.
void openKeyMenu(Machine &machine);

/// Restores what the menu covered and releases its key. Returns the selected item, or 0.
int closeMenu(Machine &machine);

} // namespace edip
