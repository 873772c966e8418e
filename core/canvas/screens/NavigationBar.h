#pragma once

#include "edit/Change.h"

namespace edip {

/// One key of the navigation bar.
struct NavigationItem {
    ObjectKey screen;
    QString label;
    QString icon; ///< Of the icon set; empty for none.
    bool isShown = true;
};

/// Its icons need the theme's shape for its keys.
bool navigationTakesIcons(const ProjectTheme &theme);

/// One for each screen: as the bar has them, and else with a label and an icon from its name.
std::vector<NavigationItem> navigationItems(const Scene &scene);

/// Makes the bar's keys anew, along the bottom unless it lies elsewhere already. Each screen that
/// has a key calls it and marks that key; with none, the bar goes.
Result<Change> setNavigationBar(const Scene &scene, std::vector<NavigationItem> items);

} // namespace edip
