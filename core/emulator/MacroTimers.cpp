#include "emulator/MacroTimers.h"

namespace edip {
namespace {

/// Between two automatic macros. Without it, one that starts itself again would stop the clock.
constexpr Milliseconds ShortestPause{10};

} // namespace

void MacroTimers::startAutomatic(TimedSeries series)
{
    series.due = std::max(series.due, m_earliestAutomatic);
    m_timers.back() = series;
}

void MacroTimers::setProcessPause(int number, Milliseconds pause, Milliseconds now)
{
    if (std::optional<TimedSeries> &process = m_timers[number - 1]) {
        process->pause = pause;
        process->due = now + pause;
    }
}

bool MacroTimers::isRunning(std::size_t index) const
{
    const std::optional<TimedSeries> &timer = m_timers[index];
    return timer && (index == ProcessCount || (m_areProcessesEnabled && timer->pause.count() > 0));
}

std::optional<Milliseconds> MacroTimers::nextDue() const
{
    std::optional<Milliseconds> earliest;
    for (std::size_t i = 0; i < m_timers.size(); ++i) {
        if (isRunning(i))
            earliest = std::min(m_timers[i]->due, earliest.value_or(Milliseconds::max()));
    }
    return earliest;
}

std::optional<ObjectKey> MacroTimers::takeDue(Milliseconds now)
{
    for (std::size_t i = 0; i < m_timers.size(); ++i) {
        std::optional<TimedSeries> &timer = m_timers[i];
        if (!isRunning(i) || timer->due > now)
            continue;
        const ObjectKey macro{timer->kind, timer->macros.current()};
        timer->due = now + std::max(timer->pause, ShortestPause);
        if (i == ProcessCount)
            m_earliestAutomatic = now + ShortestPause;
        if (!timer->macros.advance())
            timer.reset();
        return macro;
    }
    return std::nullopt;
}

} // namespace edip
