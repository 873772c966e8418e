#pragma once

#include "emulator/Emulator.h"

namespace edip {

/// The touches since a display started. Played to a new build of the project, they lead back to
/// the screen that the user was on.
class TouchHistory
{
public:
    void pass(Milliseconds duration);
    void add(const TouchEvent &event);

    /// `display` must just have started.
    void replay(Emulator &display) const;

private:
    struct Entry {
        Milliseconds pauseBefore;
        TouchEvent event;
    };

    std::vector<Entry> m_entries;
    Milliseconds m_pause{0};
};

} // namespace edip
