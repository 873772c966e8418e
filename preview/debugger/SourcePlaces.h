#pragma once

#include "compiler/report/SourceMap.h"
#include "emulator/Machine.h"

#include <set>

namespace edip {

// Between lines of the source and commands of a running display.

/// The commands that a breakpoint on this line holds before. One on a line without a command stands
/// for the macro's next command.
std::set<MacroPlace> breakpointPlaces(const SourceMap &map, const QString &file, int line);

struct CallFrame {
    ObjectKey macro;
    SourceLocation place;
};

/// Of a display that is held, innermost first: the command that is due, then the calls that led
/// there.
std::vector<CallFrame> callFrames(const SourceMap &map, const MacroStack &stack);

} // namespace edip
