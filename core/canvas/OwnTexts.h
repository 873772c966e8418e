#pragma once

#include "design/scene/Scene.h"

namespace edip {

/// As translateLabel(), but for this label alone. One that shares its string, or has none, gets a
/// string of its own. New words on page 0 start without translations; a new translation keeps the
/// texts of the other pages.
Result<TextEdits> translateAlone(const Scene &scene, const CommandSource &command,
                                 const QString &text);

} // namespace edip
