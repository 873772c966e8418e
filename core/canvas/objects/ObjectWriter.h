#pragma once

#include "canvas/objects/NewObjects.h"
#include "edit/PortableLine.h"

namespace edip {

struct WrittenObject {
    std::vector<PortableLine> lines; ///< They want only the styles that are their own.
    QStringList assetLines;
};

/// The commands of a new object between two corners on the screen.
Result<WrittenObject> writeObject(const Scene &scene, NewObject object, QPoint from, QPoint to,
                                  std::optional<int> asset);

/// The lowest that is there on every page that shows the scene's macro, or else on the page shown.
std::optional<int> firstAsset(const Scene &scene, ObjectKind kind, std::size_t frames = 1);

} // namespace edip
