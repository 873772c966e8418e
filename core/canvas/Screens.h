#pragma once

#include "canvas/Change.h"

namespace edip {

/// Whether the macro clears or fills the display, itself or through its calls.
bool isScreen(const CompileResult &build, const ObjectKey &macro);

/// Adds a named macro at the end of the main file: an empty screen, or a copy of `original`.
Result<Change> addScreen(const SharedResult &build, const std::optional<ObjectKey> &original);

/// The touch macro that pressing the key runs, if it has one.
std::optional<ObjectKey> actionOf(const Scene &scene, const SceneObject &key);

/// The screen that this touch macro is, or ends by calling.
std::optional<ObjectKey> destinationOf(const Scene &scene, const SceneObject &key);

/// Makes the key go to a screen. No other key changes, and what else its macro does stays.
Result<Change> setDestination(const Scene &scene, const SceneObject &key, const ObjectKey &screen);

/// Leads to the key's touch macro, and adds an empty one if need be.
Result<Change> openAction(const Scene &scene, const SceneObject &key);

} // namespace edip
