#pragma once

#include "canvas/Scene.h"
#include "device/Tr.h"
#include "language/TextEdit.h"

namespace edip {

/// What a gesture does to the source.
struct Change {
    TextEdits edits;

    /// The objects to select afterwards; none to keep the selection.
    std::optional<std::vector<CommandRef>> selection;

    /// A macro to go to afterwards.
    std::optional<ObjectKey> macro;

    void add(const TextEdits &more) { edits.insert(edits.end(), more.begin(), more.end()); }
};

/// Objects of one scene.
using Objects = std::vector<const SceneObject *>;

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
