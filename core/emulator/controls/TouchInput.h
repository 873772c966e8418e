#pragma once

#include "emulator/Machine.h"
#include "emulator/TouchEvent.h"

namespace edip {

/// Lets the touch areas react to the finger.
void handleTouch(Machine &machine, const TouchEvent &event);

} // namespace edip
