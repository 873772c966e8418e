#include "emulator/controls/Gauge.h"

#include <algorithm>

namespace edip {

int GaugeRange::clamp(int value) const
{
    return std::clamp(value, std::min(start, end), std::max(start, end));
}

int GaugeRange::stepsTo(int value, int steps) const
{
    const int span = std::abs(end - start);
    return span == 0 ? 0 : (2 * std::abs(clamp(value) - start) * steps + span) / (2 * span);
}

int GaugeRange::valueAt(int step, int steps) const
{
    if (steps <= 0)
        return start;
    const int distance =
        (2 * std::clamp(step, 0, steps) * std::abs(end - start) + steps) / (2 * steps);
    return end >= start ? start + distance : start - distance;
}

} // namespace edip
