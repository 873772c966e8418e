#pragma once

#include "canvas/values/ValueLine.h"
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

/// The first other object of its type on the screen that has this name; null if there is none.
const SceneObject *otherObjectNamed(const Scene &scene, const SceneObject &own,
                                    const QString &name);

/// For an object that bears the name of its value. The name of another value lets it show that one,
/// and a copy of an object gets a value of its own.
Result<Change> nameValueOf(const Scene &scene, const SceneObject &object, int value,
                           const QString &name);

/// What a new value for a read-out or a widget is like.
Result<ValueLine> newValueFor(const CompileResult &build, CommandId statement);

/// Of a switch's radio group; 0 for none.
int groupNumberOf(const Scene &scene, const SceneObject &object);

/// The switches of its radio group, or else just the object.
Objects radioGroupOf(const Scene &scene, const SceneObject &object);

} // namespace edip
