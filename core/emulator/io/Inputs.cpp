#include "emulator/io/Inputs.h"

#include <cstdlib>
#include <utility>

namespace edip {

std::vector<AnalogEvent> AnalogWatch::see(int millivolts)
{
    if (std::abs(millivolts - seen) <= hysteresis)
        return {};
    const int before = std::exchange(seen, millivolts);
    std::vector<AnalogEvent> events = {AnalogEvent::Change,
                                       millivolts < before ? AnalogEvent::Fall : AnalogEvent::Rise};
    const auto watch = [&](auto holds, AnalogEvent onTrue, AnalogEvent onFalse) {
        if (holds(before) != holds(millivolts))
            events.push_back(holds(millivolts) ? onTrue : onFalse);
    };
    watch([this](int value) { return value < lower; }, AnalogEvent::BelowLower,
          AnalogEvent::AboveLower);
    watch([this](int value) { return value > upper; }, AnalogEvent::AboveUpper,
          AnalogEvent::BelowUpper);
    watch([this](int value) { return value < lower || value > upper; }, AnalogEvent::Outside,
          AnalogEvent::Inside);
    return events;
}

} // namespace edip
