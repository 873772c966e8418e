#pragma once

#include "design/scene/Scene.h"
#include "language/TextEdit.h"

namespace edip {

// What objects are known by after their source has changed. One that has lost a line is left out.

ObjectIds idsAfter(const ObjectIds &ids, const TextEdits &edits);

/// For changes that are not known as edits, such as typing and undo.
ObjectIds idsAfter(const ObjectIds &ids, const SourceLines &before, const SourceLines &after);

} // namespace edip
