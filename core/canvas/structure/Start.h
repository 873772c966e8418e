#pragma once

#include "canvas/Change.h"

namespace edip {

/// Puts a command where the display runs it first, whatever has made it start.
Result<Change> runAtEveryStart(const Scene &scene, const QString &command);

/// The macro that a macro ends by calling.
std::optional<ObjectKey> lastCallOf(const CompileResult &build, const ObjectKey &macro);

/// Power-on, the macro that it ends by calling, and so on up to the first that draws or clears.
std::vector<ObjectKey> startingMacros(const CompileResult &build);

Result<Change> setStartScreen(const Scene &scene, const ObjectKey &screen);

} // namespace edip
