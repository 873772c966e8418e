#pragma once

#include "canvas/themes/ThemeTypeface.h"
#include "edit/Change.h"

namespace edip {

// The typeface of a project's theme. Nothing but the files in its `Font:` lines says which it is.

/// That of the body font and the title font; where one was deleted, another stands in. None if no
/// font of the theme is made from a TTF, OTF or TTC file.
std::optional<ThemeTypeface> typefaceOf(const Design &design);

/// The project's own first, then the stock ones and the other families in its folder `fonts`.
std::vector<ThemeTypeface> typefacesAtHand(const Design &design);

/// Changes the file in the lines of the theme's fonts and of their variants, and copies it into the
/// project. A font that has another file on one of its pages keeps that.
Result<Change> setThemeTypeface(const Scene &scene, const ThemeTypeface &typeface);

} // namespace edip
