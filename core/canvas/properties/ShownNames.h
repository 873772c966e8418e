#pragma once

#include "design/Design.h"

namespace edip {

/// What the canvas calls a macro: its constant, or for a screen or a part without one its place
/// among those, as in "Screen 2". Only other macros go by their kind and number.
QString shownNameOf(const Design &design, const ObjectKey &macro);

} // namespace edip
