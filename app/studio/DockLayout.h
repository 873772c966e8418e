#pragma once

#include <QMainWindow>

namespace edip {

/// Puts the window's docks, which it finds by their names, where they are at the first start.
void arrangeDocks(QMainWindow &window);

/// While the canvas or the map lies over the display, their column takes most of the window.
void widenForLargeDocks(QMainWindow &window);

/// Puts the docks that a restored layout does not name behind their usual neighbours.
void stackUnknownDocks(QMainWindow &window, const QByteArray &layout);

/// Moves the focus from the editor through the docks, bringing each to the front, and back.
void focusNextPanel(QMainWindow &window, QWidget &editor);

} // namespace edip
