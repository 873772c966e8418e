#pragma once

#include "edit/Change.h"

namespace edip {

/// Fits the screen's own objects to what they lie on after a change that moves them or recolours
/// that: smooth fonts, icons and rings, and the background that read-outs and readings paint.
Result<Change> keepingBackgrounds(const Scene &scene, Result<Change> change);

/// Fills a key or a panel with a palette entry. What it says stays readable.
Result<Change> setFill(const Scene &scene, const Objects &objects, int entry);

/// The entry of the object's text, whichever kind of font that is in; none if it has no text.
std::optional<int> inkOf(const Scene &scene, const SceneObject &object);
Result<Change> setInk(const Scene &scene, const Objects &objects, int entry);

} // namespace edip
