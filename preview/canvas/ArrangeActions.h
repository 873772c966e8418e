#pragma once

#include "preview/canvas/Sheet.h"

class QMenu;

namespace edip {

class CanvasView;

/// Gives the view its keys for the clipboard, order and alignment. Returns a menu of them, which is
/// also its context menu.
QMenu *addArrangeActions(Sheet &sheet, CanvasView &view);

} // namespace edip
