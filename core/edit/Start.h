#pragma once

#include "edit/NewCommands.h"

namespace edip {

/// The macros in which the display can do something first, whatever has made it start. Starts that
/// begin with the same call share the called macro. `isDoneBy` leaves out a start.
std::set<ObjectKey>
firstMacrosOfStarts(const Design &design,
                    const std::function<bool(const ObjectKey &)> &isDoneBy = {});

/// Puts commands at the top of those. A project without a PowerOnMacro gets the system macros that
/// it lacks, since its host may call a macro after any start.
Result<Change> runAtEveryStart(const Design &design, const NewCommands &commands,
                               const std::function<bool(const ObjectKey &)> &isDoneBy = {});

Result<Change> setStartScreen(const Scene &scene, const ObjectKey &screen);

} // namespace edip
