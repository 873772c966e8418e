#pragma once

#include "studio/window/Workspace.h"

namespace edip {

/// Puts the docks where they are at the first start.
void arrangeDocks(const Workspace &workspace);

/// While the canvas or the map lies over the display, their column takes most of the window.
void widenForLargeDocks(const Workspace &workspace);

/// Puts the docks that a restored layout does not name behind their usual neighbours.
void stackUnknownDocks(const Workspace &workspace, const QByteArray &layout);

/// Moves the focus from the editor through the docks, bringing each to the front, and back.
void focusNextPanel(const Workspace &workspace);

} // namespace edip
