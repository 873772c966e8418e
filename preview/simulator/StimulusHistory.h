#pragma once

#include "emulator/Stimulus.h"

namespace edip {

/// What the user has done since a display started. Played to a new build of the project, it leads
/// back to the screen that the user was on.
class StimulusHistory
{
public:
    void pass(Milliseconds duration);
    void add(const Stimulus &stimulus);

    /// `display` must just have started.
    void replay(Emulator &display) const;

private:
    struct Entry {
        Milliseconds pauseBefore;
        Stimulus stimulus;
    };

    std::vector<Entry> m_entries;
    Milliseconds m_pause{0};
};

} // namespace edip
