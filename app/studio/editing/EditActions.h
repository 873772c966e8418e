#pragma once

#include "studio/Workspace.h"

namespace edip {

class FindBar;

/// Adds the actions that edit or search the text.
void addEditActions(const Workspace &workspace, FindBar &findBar);

} // namespace edip
