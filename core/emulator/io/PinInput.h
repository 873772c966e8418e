#pragma once

#include "emulator/Machine.h"

namespace edip {

// Changes at the display's pins, and the macros and replies that they cause. Inputs, channels and
// keys count from 1; one that the display does not have is ignored.

void handleInput(Machine &machine, int input, bool isHigh);
void handleVoltage(Machine &machine, int channel, int millivolts);

/// Key 0 is the release of a key.
void handleMatrixKey(Machine &machine, int key);

} // namespace edip
