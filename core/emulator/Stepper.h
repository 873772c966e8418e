#pragma once

#include "emulator/Emulator.h"
#include "emulator/PixelOrigins.h"

#include <set>

namespace edip {

enum class Stride {
    Run,  ///< To the next breakpoint.
    Into, ///< To the next command of any macro.
    Over,
    Out,
};

/// Decides for a debugger where a display is held, and takes it back. An observer feeds it.
///
/// Going back restores a copy from the start of the burst, which is what a display does between two
/// inputs, and runs that for one command less.
class Stepper
{
public:
    /// Both must outlive it; it replaces their values when it goes back.
    Stepper(Emulator &display, PixelOrigins &origins)
        : m_display(display)
        , m_origins(origins)
    {}

    void setBreakpoints(std::set<MacroPlace> places) { m_breakpoints = std::move(places); }
    bool holdsBefore(const MacroPlace &place);

    /// Call it before anything from outside reaches the display, time included.
    void beginBurst() { m_isInBurst = false; }

    /// Of a display that runs, the next command that fits is awaited.
    void go(Stride stride);

    bool canGoBack() const;
    void goBack();

    /// Going back ends here, as where a host that cannot go back has had its turn.
    void forgetBursts() { m_bursts.clear(); }

    /// For another program.
    void forget();

private:
    struct Burst {
        Emulator display;
        PixelOrigins origins;
        int commandCount = 0; ///< With the one that the display is held at.
        Milliseconds end{0};  ///< When the last of them was due.
    };

    std::size_t depth() const { return m_display.machine().macros.calls().size(); }

    Emulator &m_display;
    PixelOrigins &m_origins;
    std::set<MacroPlace> m_breakpoints;
    std::size_t m_holdingDepth = 0; ///< Holds in macros that are nested no deeper.
    std::deque<Burst> m_bursts;
    bool m_isInBurst = false;
    std::optional<int> m_commandsToRepeat;
};

} // namespace edip
