#pragma once

#include "edit/Change.h"

namespace edip {

/// A switch has both. A key has only Main, which is its release if only that has a code.
enum class KeyTrigger { Main, TurnedOff };

int codeArgument(const Scene &scene, const SceneObject &key, KeyTrigger trigger);

/// The touch macro that the key runs, if it has one.
std::optional<ObjectKey> actionOf(const Scene &scene, const SceneObject &key,
                                  KeyTrigger trigger = KeyTrigger::Main);

using MacroEdit =
    std::function<Result<Change>(const Scene &, const SceneObject &key, const ObjectKey &macro)>;

/// Gives `edit` a touch macro that only this key runs. One that it shares is copied first, under a
/// new code.
Result<Change> inOwnMacro(const Scene &scene, const SceneObject &key, KeyTrigger trigger,
                          const MacroEdit &edit);

/// With the macro, if it is the last: the key's code then goes to the host again.
Result<Change> removeCommand(const Scene &scene, const ObjectKey &macro, std::size_t index);

/// Leads to the key's touch macro, and adds an empty one if need be.
Result<Change> openAction(const Scene &scene, const SceneObject &key);

/// Where a key leads.
struct Destination {
    enum class Kind { None, Back, Screen };

    Kind kind = Kind::None;
    ObjectKey screen;

    bool operator==(const Destination &) const = default;
};

/// The command by which a touch macro ends in a screen; null if it does not.
const CommandSource *leavingCommand(const Scene &scene, const ObjectKey &macro);

Destination destinationOf(const Scene &scene, const SceneObject &key,
                          KeyTrigger trigger = KeyTrigger::Main);

/// No other key changes, and what else its macro does stays.
Result<Change> setDestination(const Scene &scene, const SceneObject &key,
                              const Destination &destination,
                              KeyTrigger trigger = KeyTrigger::Main);

} // namespace edip
