#include "preview/TouchHistory.h"

namespace edip {
namespace {

// Both keep a replay quick. The pause is enough to sit out a splash screen.
constexpr Milliseconds LongestPause{5000};
constexpr std::size_t MaxEntries = 2000;

} // namespace

void TouchHistory::pass(Milliseconds duration)
{
    m_pause = std::min(m_pause + duration, LongestPause);
}

void TouchHistory::add(const TouchEvent &event)
{
    // Of a drag only the end matters for where it leads.
    if (event.phase == TouchPhase::Move && !m_entries.empty()
        && m_entries.back().event.phase == TouchPhase::Move) {
        m_entries.back().event = event;
        return;
    }
    // Without its start the way is lost, so a replay then ends on the first screen.
    if (m_entries.size() >= MaxEntries)
        m_entries.clear();
    m_entries.push_back({std::exchange(m_pause, {}), event});
}

void TouchHistory::replay(Emulator &display) const
{
    for (const Entry &entry : m_entries) {
        display.advance(entry.pauseBefore);
        display.touch(entry.event);
    }
    display.advance(m_pause);
}

} // namespace edip
