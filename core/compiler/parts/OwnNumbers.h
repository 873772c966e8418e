#pragma once

#include "compiler/parts/Placer.h"

namespace edip {

/// Gives each placing its own key codes, and its own numbers for gauges, edit boxes, animations and
/// radio groups. The first keeps what the part says, if nothing else has that; so does a number
/// that comes from an argument. The touch macros of the keys are entered under their new codes.
///
/// A code is for the whole project, and so is shared by placings that have the same identity. The
/// other numbers only have to differ on one screen.
void giveOwnNumbers(const std::vector<PlacedPart> &placed, SourceMap &sourceMap,
                    Reporter &reporter);

} // namespace edip
