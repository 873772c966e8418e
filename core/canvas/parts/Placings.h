#pragma once

#include "edit/Change.h"

namespace edip {

// Gestures on the parts that `Part:` defines. One placing's key stands for its part.

const Placing &placingOf(const Scene &scene, const SceneObject &placing);

/// Moves the objects into a new part, with the touch macros that only their keys run, and places
/// that where they were. Their texts and values become its parameters.
Result<Change> makePart(const Scene &scene, const Objects &objects);

/// Another placing like this one, on top of the scene: with its middle at a point, or else
/// where it is on its own screen.
Result<Change> placeLike(const Scene &scene, const ObjectKey &placing,
                         std::optional<QPoint> middle);

Result<Change> renamePart(const Scene &scene, const ObjectKey &placing, const QString &words);

/// Fails while a line places it.
Result<Change> removePart(const Scene &scene, const ObjectKey &placing);

/// Shows the part's objects for editing. Nothing in the source changes.
Result<Change> openPlacing(const Scene &scene, const SceneObject &placing);
Result<Change> closePlacing(const Scene &scene);

/// What the opened part's objects show that could differ from one placing to the next, and does
/// not.
bool canBecomeParameters(const Scene &scene, const Objects &objects);

/// Each placing is given what they show now, or its own member of a set.
Result<Change> makeParameters(const Scene &scene, const Objects &objects);

} // namespace edip
