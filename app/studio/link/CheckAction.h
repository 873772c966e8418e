#pragma once

#include "studio/link/DisplayJobs.h"

namespace edip {

/// Lets the user compare the chosen display with the emulator, and offers the report.
void addCheckAction(const Workspace &workspace, DisplayJobs &jobs);

} // namespace edip
