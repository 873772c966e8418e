#pragma once

#include "device/Packet.h"

#include <algorithm>
#include <bitset>

namespace edip {

/// Off, on, or on until a moment.
class TimedSwitch
{
public:
    /// As `#YL` and `#YS` mean their argument. Milliseconds::max() is for good.
    static Milliseconds durationOf(int argument)
    {
        return argument == 1 ? Milliseconds::max() : Milliseconds(100 * argument);
    }

    void turnOn(Milliseconds duration, Milliseconds now)
    {
        m_onUntil = now + std::min(duration, Milliseconds::max() - now);
    }
    bool isOn(Milliseconds now) const { return now < m_onUntil; }

private:
    Milliseconds m_onUntil = Milliseconds::min();
};

/// What `#Y@` keeps for the next start.
struct BrightnessSettings {
    int percent = 100;
    Milliseconds fullFade{0}; ///< From off to full.
};

/// Moves to a new brightness at a steady rate.
class Dimmer
{
public:
    explicit Dimmer(BrightnessSettings settings)
        : m_settings(settings)
        , m_from(settings.percent)
    {}

    const BrightnessSettings &settings() const { return m_settings; }

    void change(BrightnessSettings settings, Milliseconds now)
    {
        m_from = percentAt(now);
        m_start = now;
        m_settings = {std::clamp(settings.percent, 0, 100), settings.fullFade};
    }

    int percentAt(Milliseconds now) const
    {
        const int reach = now - m_start >= m_settings.fullFade
                              ? 100
                              : int(100 * (now - m_start) / m_settings.fullFade);
        return std::clamp(m_settings.percent, m_from - reach, m_from + reach);
    }

private:
    BrightnessSettings m_settings;
    int m_from;
    Milliseconds m_start{0};
};

/// What a display drives besides its pixels.
struct Outputs {
    Dimmer dimmer;
    TimedSwitch backlight;
    int dimmingBargraph = 0; ///< The gauges that control the brightness; 0 for none.
    int dimmingInstrument = 0;
    TimedSwitch buzzer;
    std::bitset<8> levels; ///< Bit 0 is output 1.
    std::bitset<256> extendedLevels;
};

} // namespace edip
