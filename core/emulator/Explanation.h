#pragma once

#include "emulator/Emulator.h"

namespace edip {

/// Why a finger that lands on this pixel of the panel will do nothing, or nothing yet. Empty if it
/// will do something.
QString whyTouchIsIdle(const Emulator &display, QPoint pixel);

/// The area in a few words, such as "key 5/0".
QString describe(const TouchArea &area);

} // namespace edip
