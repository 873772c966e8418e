#pragma once

#include "studio/window/Workspace.h"

namespace edip {

class CanvasPanel;
class FindBar;

/// Adds the actions that edit or search the text.
void addEditActions(const Workspace &workspace, FindBar &findBar, LazyPanel<CanvasPanel> canvas);

} // namespace edip
