#pragma once

#include "canvas/Scene.h"
#include "device/Tr.h"
#include "language/TextEdit.h"

#include <functional>

namespace edip {

/// Objects of one scene.
using Objects = std::vector<const SceneObject *>;

struct Change;

/// Makes a change from the scene and the selection as they are when its turn comes.
using Gesture = std::function<Result<Change>(const Scene &, const Objects &)>;

/// What a gesture does to the source.
struct Change {
    TextEdits edits;

    /// The objects to select afterwards; none to keep the selection.
    std::optional<std::vector<CommandRef>> selection;

    /// A macro to show afterwards.
    std::optional<ObjectKey> macro;

    /// What the edits need in the project's folder. A file that is there already stays as it is.
    std::vector<OutputFile> files;

    /// Follow in turn, each on the build that the one before leaves, and all in one undo step.
    std::vector<Gesture> sequels;

    bool opensSource = false; ///< `macro` is for the editor, and not for the canvas.

    void add(const TextEdits &more) { edits.insert(edits.end(), more.begin(), more.end()); }
};

inline Result<Change> andThen(Result<Change> change, Gesture sequel)
{
    if (change)
        change->sequels.push_back(std::move(sequel));
    return change;
}

inline Result<Change> keepingSelection(const Result<Change> &change)
{
    if (!change)
        return change;
    return Change{change->edits, std::nullopt, change->macro, change->files, change->sequels};
}

/// A gesture for the one selected object. It does nothing to none, or to several.
inline Gesture forObject(std::function<Result<Change>(const Scene &, const SceneObject &)> edit)
{
    return [edit = std::move(edit)](const Scene &scene, const Objects &objects) {
        return objects.size() == 1 ? edit(scene, *objects.front()) : Change{};
    };
}

/// Fails, with the reason, if one of them is locked.
inline Status checkUnlocked(const Scene &scene, const Objects &objects)
{
    for (const SceneObject *object : objects) {
        if (!object->lock.isEmpty())
            return Failure{Tr::tr("%1 is locked: %2").arg(scene.titleOf(*object), object->lock)};
    }
    return Done{};
}

} // namespace edip
