#pragma once

#include "edit/Change.h"

namespace edip {

// How an object follows a value: whether it is there, whether it works, and its colour or picture.

enum class ConditionKind { Visible, Enabled };

/// A ShowIf or its like.
struct ObjectCondition {
    int value = 0;
    int state = 1;
    bool isNegated = false;
};

/// The object's first condition of this kind; null if it has none.
const Step *conditionOf(const Scene &scene, const SceneObject &object, ConditionKind kind);
Result<Change> setCondition(const Scene &scene, const SceneObject &object, ConditionKind kind,
                            std::optional<ObjectCondition> condition);

/// Its Lamp, ColourBy or PictureBy; null if it has none.
const Step *stateListOf(const Scene &scene, const SceneObject &object);

/// The statement that could give it states; none if there is no such.
std::optional<CommandId> stateListFor(const Scene &scene, const SceneObject &object);

/// Lets its colour or picture follow a choice, or with none stay as it is drawn.
Result<Change> followValue(const Scene &scene, const SceneObject &object, std::optional<int> value);

/// The colour, pattern or picture of one state.
Result<Change> setStateEntry(const Scene &scene, const SceneObject &object, int state, int entry);

/// For a panel, a picture or a part. It gets a code, or loses it.
Result<Change> setPressable(const Scene &scene, const SceneObject &object, bool isPressable);

} // namespace edip
