#pragma once

#include "cli/Link.h"

namespace edip::cli {

/// Calibrates the display, and prints and stores what that finds, also after a failure. Returns all
/// that is known then.
Result<MeasuredLayout> calibrateAndKeep(const Link &link);

} // namespace edip::cli
