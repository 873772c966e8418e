#pragma once

#include "edit/Change.h"

namespace edip {

// One placing for each member of a set of values.

/// The number of the members that a placing is given; none if it is given none.
std::optional<int> memberNumberOf(const CompileResult &build, const Placing &placing);

/// Turns a value's line into that of a set. Whatever names the value then shows the chosen member.
TextEdits makingSet(const Scene &scene, int value, const QString &chooser);

/// The placings on the scene that show members of the same set as this one, with this one.
Objects placingsOfSet(const Scene &scene, const SceneObject &placing);

/// Adds placings beside the last until there are so many, each with its own member of the values
/// that this one is given. A number at the end of a text counts up.
Result<Change> repeatForSet(const Scene &scene, const SceneObject &placing, int count);

/// A key of such a placing that leads to a screen first chooses the placing's members.
Result<Change> chooseOnLeaving(const Scene &scene, const SceneObject &key);

} // namespace edip
