#pragma once

#include "canvas/Change.h"

namespace edip {

/// Puts a command where the display runs it first, whatever has made it start.
Result<Change> runAtEveryStart(const Scene &scene, const QString &command);

Result<Change> setStartScreen(const Scene &scene, const ObjectKey &screen);

} // namespace edip
