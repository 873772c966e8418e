#pragma once

#include "compiler/flow/MacroWalker.h"
#include "design/SourceLines.h"

namespace edip {

bool drawsObject(const Command &command);

/// Whether the macro has such a command, not counting those that it calls.
bool hasOwn(const ObjectSource &macro, bool (*isMeant)(const Command &));

/// Whether the macro clears or fills the display, itself or through its calls.
bool clearsDisplay(const CompileResult &build, const ObjectKey &macro);

/// What a project's macros are to their designer.
struct ScreenMacros {
    /// In the order of the source: those that clear the display and draw on it, and the first one
    /// even if it does not clear. A macro that only leads to a screen, or prepares others, is none.
    std::vector<ObjectKey> screens;

    /// Those that draw without clearing, for screens to call. Macros take no arguments, so a part
    /// lies at the same place on all of them.
    std::vector<ObjectKey> parts;

    /// What is seen after power-on, or else any macro. None if there are no macros.
    std::optional<ObjectKey> first;

    /// The calls that lead there from power-on.
    std::vector<CommandRef> callsToFirst;
};

ScreenMacros findScreens(const SourceLines &lines);

} // namespace edip
