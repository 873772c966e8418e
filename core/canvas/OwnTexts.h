#pragma once

#include "edit/Change.h"

namespace edip {

/// As translateLabel(), but for this label alone. One that shares its string, or has none, gets a
/// string of its own. New words on page 0 start without translations; a new translation keeps the
/// texts of the other pages.
Result<Change> translateAlone(const Scene &scene, const CommandSource &command,
                              const QString &text);

} // namespace edip
