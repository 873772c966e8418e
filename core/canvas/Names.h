#pragma once

#include "edit/Change.h"

namespace edip {

// A name is the constant that gives a thing its number; Scene::nameOf() reads it. Words are joined:
// "room temperature" becomes RoomTemperature.

bool canBeNamed(const Scene &scene, const SceneObject &object);

/// Renames its constant throughout the project, or gives it one.
Result<Change> setName(const Scene &scene, const SceneObject &object, const QString &words);

/// Gives an argument of the object's main command a constant, or renames the one that it has.
Result<Change> nameArgument(const Scene &scene, const SceneObject &object, int argument,
                            const QString &name);

/// Of a screen or a part. A screen's title and its key in the navigation bar follow, where they
/// have the old name.
Result<Change> setName(const Scene &scene, const ObjectKey &macro, const QString &words);

/// Gives the selected objects that have none a name such as Key1, in a project with a theme. So
/// does a read-out whose name another one on the screen has.
Result<Change> nameNewObjects(const Scene &scene, const Objects &objects);

/// The same for pasted objects, of which keys are named after their labels.
Result<Change> nameCopies(const Scene &scene, const Objects &objects);

/// A key that still has such a name gets one from these words, such as its label.
Result<Change> nameAfter(const Scene &scene, const SceneObject &key, const QString &words);

/// For a key whose label has just changed. Its name follows if it is one such as Key1, or was made
/// from the old label. Any other is the user's, and stays.
Result<Change> nameAfterNewLabel(const Scene &scene, const SceneObject &key,
                                 const QString &oldLabel);

} // namespace edip
