#pragma once

#include "studio/window/Workspace.h"

namespace edip {

/// Those that write what is made from a finished build.
void addExportActions(const Workspace &workspace);

} // namespace edip
