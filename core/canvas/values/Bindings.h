#pragma once

#include "edit/Change.h"
#include "language/ValueFormat.h"

namespace edip {

// Which value an object shows. A switch of a radio group stands for the whole group.

/// The object's `ReadOut:`, `BindBargraph:` or the like; null if it has none.
const Step *bindingOf(const Scene &scene, const SceneObject &object);

/// Whether the scene is of a `Screen:`, or of a part in a project that has such.
bool showsValues(const Scene &scene);

/// Whether it has a value, or could get one.
bool takesValue(const Scene &scene, const SceneObject &object);

/// Whether a value of this format is one to offer for the object.
bool suits(const Scene &scene, const SceneObject &object, const ValueFormat &format);

/// None takes its value away. The commands that gave it a state of its own go.
Result<Change> bindTo(const Scene &scene, const SceneObject &object, std::optional<int> value);

/// To a new value that is named after it, and has its range and state, or its switches' labels.
Result<Change> bindToNewValue(const Scene &scene, const SceneObject &object);

/// Gives the gauges of a value with limits a step for each of its numbers, as far as they have
/// steps, and readings in those numbers.
Result<Change> fitGaugesTo(const Scene &scene, int value);

/// Of a switch's radio group; 0 for none.
int groupNumberOf(const Scene &scene, const SceneObject &object);

/// The switches of its radio group, or else just the object.
Objects radioGroupOf(const Scene &scene, const SceneObject &object);

} // namespace edip
