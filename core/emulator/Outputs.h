#pragma once

#include "device/Packet.h"

namespace edip {

/// Off, on, or on until a moment.
class TimedSwitch
{
public:
    void turn(bool isOn) { m_onUntil = isOn ? Milliseconds::max() : Milliseconds::min(); }
    void turnOnUntil(Milliseconds end) { m_onUntil = end; }
    bool isOn(Milliseconds now) const { return now < m_onUntil; }

private:
    Milliseconds m_onUntil = Milliseconds::min();
};

/// What a display drives besides its pixels.
struct Outputs {
    TimedSwitch backlight;
    int brightness = 100; ///< Percent, while the backlight is on.
    TimedSwitch buzzer;
    int levels = 0; ///< Bit 0 is output 1.
};

} // namespace edip
