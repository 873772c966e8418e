#include "emulator/Stimulus.h"

namespace edip {

bool Stimulus::continues(const Stimulus &earlier) const
{
    if (kind != earlier.kind)
        return false;
    return kind == Kind::Touch
               ? touch.phase == TouchPhase::Move && earlier.touch.phase == TouchPhase::Move
               : kind == Kind::Voltage && pin == earlier.pin;
}

void Stimulus::applyTo(Emulator &display) const
{
    switch (kind) {
    case Kind::Touch: display.touch(touch); break;
    case Kind::Input: display.setInput(pin, level != 0); break;
    case Kind::Voltage: display.setVoltage(pin, level); break;
    case Kind::MatrixKey: display.pressMatrixKey(pin); break;
    case Kind::Start: display.start(cause); break;
    }
}

} // namespace edip
