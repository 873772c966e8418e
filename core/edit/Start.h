#pragma once

#include "edit/NewCommands.h"

namespace edip {

/// Where a command has to go to run first after power-on, reset and every other start: the system
/// macros, or the macro that several of them begin by calling. `isDoneBy` leaves out a start.
std::set<ObjectKey>
firstMacrosOfStarts(const Design &design,
                    const std::function<bool(const ObjectKey &)> &isDoneBy = {});

/// Puts commands at the top of those. A project without a PowerOnMacro gets the system macros that
/// it lacks, since its host may call a macro after any start.
Result<Change> runAtEveryStart(const Design &design, const NewCommands &commands,
                               const std::function<bool(const ObjectKey &)> &isDoneBy = {});

Result<Change> setStartScreen(const Scene &scene, const ObjectKey &screen);

} // namespace edip
