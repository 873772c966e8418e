#pragma once

#include "edit/Change.h"

namespace edip {

// Gestures on the parts that are macros, as ScreenMacros.h says, and on any kind of part.

/// The step at which the screen calls the part that holds the object. None for its own objects.
std::optional<int> partCallOf(const Scene &scene, const SceneObject &object);

/// All objects of the part that holds this one, or else just this one.
Objects groupOf(const Scene &scene, const SceneObject &object);

/// The call of the part whose objects are exactly these.
std::optional<int> selectedPart(const Scene &scene, const Objects &objects);

/// On top of the scene. Only a `Part:` can lie where the user has dropped it.
Result<Change> placePart(const Scene &scene, const ObjectKey &part,
                         std::optional<QPoint> middle = {});

/// Deletes the objects. A part that is selected as a whole goes only from this screen.
Result<Change> removeSelection(const Scene &scene, const Objects &objects);

/// The same, but what they use stays in the project for pasting them.
Result<Change> cutSelection(const Scene &scene, const Objects &objects);

/// Gives this screen copies of the part's objects and other commands in place of the call.
Result<Change> dissolvePart(const Scene &scene, const Objects &objects);

} // namespace edip
