#pragma once

#include "edit/Change.h"

namespace edip {

// Gestures on parts; ScreenMacros.h says what those are.

/// The step at which the screen calls the part that holds the object. None for its own objects.
std::optional<int> partCallOf(const Scene &scene, const SceneObject &object);

/// All objects of the part that holds this one, or else just this one.
Objects groupOf(const Scene &scene, const SceneObject &object);

/// The call of the part whose objects are exactly these.
std::optional<int> selectedPart(const Scene &scene, const Objects &objects);

/// Moves the objects into a new macro, and calls that in their place.
Result<Change> makePart(const Scene &scene, const Objects &objects);

/// On top of the scene.
Result<Change> placePart(const Scene &scene, const ObjectKey &part);

/// Deletes the objects. A part that is selected as a whole goes only from this screen.
Result<Change> removeSelection(const Scene &scene, const Objects &objects);

/// The same, but what they use stays in the project for pasting them.
Result<Change> cutSelection(const Scene &scene, const Objects &objects);

/// Gives this screen copies of the part's objects and other commands in place of the call.
Result<Change> dissolvePart(const Scene &scene, const Objects &objects);

} // namespace edip
