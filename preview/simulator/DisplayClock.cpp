#include "preview/simulator/DisplayClock.h"

namespace edip {
namespace {

constexpr Milliseconds BusyTick{25};
constexpr Milliseconds IdleTick{100};

/// After the computer has slept, the display goes on from where it was.
constexpr Milliseconds LongestStep{1000};

} // namespace

DisplayClock::DisplayClock()
{
    connect(&m_ticker, &QTimer::timeout, this, &DisplayClock::ticked);
    m_elapsed.start();
    m_ticker.start(BusyTick);
}

void DisplayClock::setPace(Pace pace)
{
    m_pace = pace;
    // Starting the timer anew would put its tick off for as long as input keeps coming.
    if (const Milliseconds tick = pace == Pace::Idle ? IdleTick : BusyTick;
        tick != m_ticker.intervalAsDuration())
        m_ticker.start(tick);
}

std::optional<Milliseconds> DisplayClock::takeElapsed()
{
    const Milliseconds real = std::min(Milliseconds(m_elapsed.restart()), LongestStep);
    if (m_isPaused)
        return std::nullopt;
    return real * m_speed / 100;
}

} // namespace edip
