#pragma once

#include "edit/Change.h"

#include <QRgb>

namespace edip {

// A smooth font is made for one ink and one background. So to give a text another colour is to give
// it a variant of its font: a copy of that line with other colours, which is kept while in use.

/// The setting with the font of the object's text; none if it has no text.
std::optional<CommandId> fontSettingOf(const Scene &scene, const SceneObject &object);

/// The palette entry nearest to its ink. None unless the object's text is in a smooth font.
std::optional<int> smoothInkOf(const Scene &scene, const SceneObject &object);

/// The font that this one is a variant of, or else itself.
int baseFontOf(const SourceLines &lines, int font);

// Each is for the selected objects, and leaves alone those without a smooth font.
Result<Change> setSmoothInk(const Objects &objects, int entry);

/// Where the font is for a much lighter or darker background than the text now has.
Result<Change> fitFontsToBackground(const Scene &scene, const Objects &objects);

/// For any font. A text that was given another colour keeps it.
Result<Change> setFont(const Scene &scene, const Objects &objects, CommandId setting, int font);

} // namespace edip
