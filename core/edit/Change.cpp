#include "edit/Change.h"

namespace edip {

Result<Change> changeOf(const Result<TextEdits> &edits)
{
    return edits ? Result(Change{*edits}) : edits.failure();
}

Result<Change> together(Result<Change> first, const Result<Change> &second)
{
    if (!first || !second)
        return first ? second : first;
    first->add(second->edits);
    std::ranges::copy(second->files, std::back_inserter(first->files));
    std::ranges::copy(second->followUps, std::back_inserter(first->followUps));
    first->selectsNewObjects = first->selectsNewObjects || second->selectsNewObjects;
    return first;
}

Result<Change> andThen(Result<Change> change, Gesture followUp,
                       const std::optional<ObjectIds> &objects)
{
    if (change)
        change->followUps.push_back({std::move(followUp), objects});
    return change;
}

Change forEach(const Objects &objects, const ObjectGesture &gesture)
{
    Change change;
    for (const SceneObject *object : objects)
        change.followUps.push_back({forObject(gesture), ObjectIds{object->id}});
    return change;
}

Status checkUnlocked(const Scene &scene, const Objects &objects)
{
    for (const SceneObject *object : objects) {
        if (!object->lock.isEmpty())
            return Failure{Tr::tr("%1 is locked: %2").arg(scene.titleOf(*object), object->lock)};
    }
    return Done{};
}

Status checkUnlocked(const Design &design, const CommandRef &command)
{
    const QString lock = design.lines().lockOf(design.sourceOf(command));
    return lock.isEmpty() ? Status(Done{})
                          : Failure{Tr::tr("%1 is locked: %2").arg(describe(command.macro), lock)};
}

} // namespace edip
