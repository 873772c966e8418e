#pragma once

#include <QMainWindow>

namespace edip {

/// Puts the window's actions, which it finds by their names, into menus and the tool bar.
void addMenus(QMainWindow &window);

} // namespace edip
