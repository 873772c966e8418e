#pragma once

#include "device/ObjectKind.h"
#include "device/Packet.h"
#include "emulator/Series.h"

#include <array>

namespace edip {

constexpr Milliseconds tenthsOfSecond(int count)
{
    return Milliseconds(100 * count);
}

struct TimedSeries {
    ObjectKind kind;
    Series macros;
    Milliseconds pause;
    Milliseconds due;
};

/// Macros that run by the clock: the automatic series, which host and touch stop, and the
/// processes, which they do not.
class MacroTimers
{
public:
    static constexpr int ProcessCount = 4;

    void startAutomatic(TimedSeries series);
    void stopAutomatic() { m_timers.back().reset(); }
    bool hasAutomatic() const { return isRunning(ProcessCount); }

    /// Processes count from 1. One with a pause of zero is halted.
    void startProcess(int number, const TimedSeries &series) { m_timers[number - 1] = series; }
    void setProcessPause(int number, Milliseconds pause, Milliseconds now);
    void enableProcesses(bool areEnabled) { m_areProcessesEnabled = areEnabled; }

    bool areProcessesEnabled() const { return m_areProcessesEnabled; }

    /// Null unless it runs. The automatic series counts as one more process.
    const TimedSeries *running(int number) const
    {
        return isRunning(number - 1) ? &*m_timers[number - 1] : nullptr;
    }

    std::optional<Milliseconds> nextDue() const;

    /// The most urgent macro that is due, which then counts as run.
    std::optional<ObjectKey> takeDue(Milliseconds now);

private:
    bool isRunning(std::size_t index) const;

    std::array<std::optional<TimedSeries>, ProcessCount + 1> m_timers; ///< By priority.
    bool m_areProcessesEnabled = true;
    Milliseconds m_earliestAutomatic{0};
};

} // namespace edip
