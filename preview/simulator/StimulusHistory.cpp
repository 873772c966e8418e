#include "preview/simulator/StimulusHistory.h"

namespace edip {
namespace {

// Both keep a replay quick. The pause is enough to sit out a splash screen.
constexpr Milliseconds LongestPause{5000};
constexpr std::size_t MaxEntries = 2000;

} // namespace

void StimulusHistory::pass(Milliseconds duration)
{
    m_pause = std::min(m_pause + duration, LongestPause);
}

void StimulusHistory::add(const Stimulus &stimulus)
{
    // Of a drag only the end matters for where it leads.
    if (!m_entries.empty() && stimulus.continues(m_entries.back().stimulus)) {
        m_entries.back().stimulus = stimulus;
        return;
    }
    // Without its start the way is lost, so a replay then ends on the first screen.
    if (m_entries.size() >= MaxEntries)
        m_entries.clear();
    m_entries.push_back({std::exchange(m_pause, {}), stimulus});
}

void StimulusHistory::replay(const std::function<void(Milliseconds)> &pass,
                             const std::function<void(const Stimulus &)> &stimulate) const
{
    for (const Entry &entry : m_entries) {
        pass(entry.pauseBefore);
        stimulate(entry.stimulus);
    }
    pass(m_pause);
}

} // namespace edip
