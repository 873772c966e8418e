#pragma once

#include "emulator/Stimulus.h"

#include <functional>

namespace edip {

/// What the user has done since a display started. Played to a new build of the project, it leads
/// back to the screen that the user was on.
class StimulusHistory
{
public:
    void pass(Milliseconds duration);
    void add(const Stimulus &stimulus);

    /// For a display that has just started.
    void replay(const std::function<void(Milliseconds)> &pass,
                const std::function<void(const Stimulus &)> &stimulate) const;

private:
    struct Entry {
        Milliseconds pauseBefore;
        Stimulus stimulus;
    };

    std::vector<Entry> m_entries;
    Milliseconds m_pause{0};
};

} // namespace edip
