#pragma once

#include "emulator/Emulator.h"

namespace edip {

/// Something that the world outside does to a display.
struct Stimulus {
    enum class Kind { Touch, Input, Voltage, MatrixKey, Start };

    Kind kind = Kind::Touch;
    TouchEvent touch;
    int pin = 0;   ///< The number of an input, a channel or a key.
    int level = 0; ///< 0 or 1, or millivolts.
    StartCause cause = StartCause::PowerOn;

    /// Whether it only carries the earlier one further, as in a drag.
    bool continues(const Stimulus &earlier) const;

    void applyTo(Emulator &display) const;
};

} // namespace edip
