#pragma once

#include "canvas/Change.h"

namespace edip {

/// Some objects paint their own background, so that they can change: read-outs and the readings of
/// gauges. Where that is the colour behind them, it stays so after a change that moves them or
/// recolours what they lie on. The change must keep the order of the objects.
Result<Change> keepingBackgrounds(const Scene &scene, Result<Change> change);

/// Fills a key or a panel with a palette entry. What it says stays readable.
Result<Change> setFill(const Scene &scene, const Objects &objects, int entry);

/// The entry of the object's text, whichever kind of font that is in; none if it has no text.
std::optional<int> inkOf(const Scene &scene, const SceneObject &object);
Result<Change> setInk(const Scene &scene, const Objects &objects, int entry);

} // namespace edip
