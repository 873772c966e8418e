#pragma once

#include "preview/canvas/Sheet.h"

class QAction;
class QMenu;

namespace edip {

class CanvasView;

/// What can be done to the selected objects.
struct ArrangeActions {
    QMenu *menu = nullptr; ///< Has these, and those for order and alignment.
    QAction *cut = nullptr;
    QAction *copy = nullptr;
    QAction *paste = nullptr;
    QAction *duplicate = nullptr;
    QAction *remove = nullptr;
    QAction *selectAll = nullptr;
    QAction *makePart = nullptr;
};

/// Gives the view their keys, and their menu as its context menu.
ArrangeActions addArrangeActions(Sheet &sheet, CanvasView &view);

} // namespace edip
