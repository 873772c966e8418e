#pragma once

#include "edit/Change.h"

namespace edip {

// On a colour model a key draws itself again at each touch. So one with an icon is three commands:
// its face, the icon, and a key that is transparent but for its outline and its label.

bool takesIcon(const Scene &scene, const SceneObject &object);

/// Whether it is a transparent switch in the shape that the theme has for the navigation bar. Such
/// a key has no face under its icon.
bool isTab(const Scene &scene, const SceneObject &key);

/// Of the selected key; an empty name takes the icon away.
Result<Change> setKeyIcon(const Scene &scene, const SceneObject &key, const QString &icon);

/// A follow-up for a key whose label, size or colours have changed. Its icon gets the label's
/// colour, and lies above the label where there is room, else left of it.
Result<Change> fitKeyIcon(const Scene &scene, const Objects &objects);

} // namespace edip
