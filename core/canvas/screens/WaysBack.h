#pragma once

#include "edit/Change.h"

namespace edip {

// A display has no variables, and so no history. Where one screen leads to a screen with a back
// key, that key calls it. Where several do, each leaves a halted process that would call it again,
// and the key lets that process run. A comment marks each of these lines.

/// Makes the marked lines fit the ways that lead to their screens, if screens, ways or lines have
/// changed.
Result<Change> mendWaysBack(const Design &design, const Design &before);

} // namespace edip
