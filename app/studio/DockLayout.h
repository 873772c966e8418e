#pragma once

#include <QMainWindow>

namespace edip {

/// Puts the window's docks, which it finds by their names, where they are at the first start.
void arrangeDocks(QMainWindow &window);

} // namespace edip
