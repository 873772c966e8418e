#include "emulator/Stepper.h"

namespace edip {
namespace {

/// Each holds a copy of the screen and of its origins.
constexpr std::size_t MaxBursts = 16;

} // namespace

bool Stepper::holdsBefore(const MacroPlace &place)
{
    if (m_commandsToRepeat)
        return --*m_commandsToRepeat == 0;
    if (m_breakpoints.empty() && m_holdingDepth == 0) {
        m_bursts.clear();
        return false;
    }
    if (!std::exchange(m_isInBurst, true) || m_bursts.empty()) {
        if (m_bursts.size() == MaxBursts)
            m_bursts.pop_front();
        m_bursts.push_back({m_display, m_origins});
    }
    ++m_bursts.back().commandCount;
    m_bursts.back().end = m_display.machine().now;
    return depth() <= m_holdingDepth || m_breakpoints.contains(place);
}

void Stepper::go(Stride stride)
{
    const bool wasHeld = m_display.isHeld();
    m_holdingDepth = stride == Stride::Run                ? 0
                     : stride == Stride::Into || !wasHeld ? MaxMacroDepth
                     : stride == Stride::Over             ? depth()
                                                          : depth() - 1;
    m_display.resume();
    if (wasHeld && depth() == 0)
        m_holdingDepth = 0; // The macro has ended, and the step with it.
}

bool Stepper::canGoBack() const
{
    return m_display.isHeld() && !m_bursts.empty()
           && (m_bursts.size() > 1 || m_bursts.back().commandCount > 1);
}

void Stepper::goBack()
{
    if (!canGoBack())
        return;
    if (--m_bursts.back().commandCount == 0)
        m_bursts.pop_back();
    const Burst &burst = m_bursts.back();
    m_display = burst.display;
    m_origins = burst.origins;
    m_commandsToRepeat = burst.commandCount;
    m_display.resume();
    while (!m_display.isHeld() && m_display.nextEvent() && m_display.machine().now < burst.end)
        m_display.advance(
            std::max(*m_display.nextEvent() - m_display.machine().now, Milliseconds(1)));
    m_commandsToRepeat.reset();
    m_isInBurst = true;
}

void Stepper::forget()
{
    m_bursts.clear();
    m_holdingDepth = 0;
}

} // namespace edip
