#pragma once

#include "studio/window/Workspace.h"

namespace edip {

// Each places the features' actions, which must all have been added.
void addMenus(const Workspace &workspace);
void addMainToolBar(const Workspace &workspace);

} // namespace edip
