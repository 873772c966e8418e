#pragma once

#include "compiler/parts/Placer.h"

namespace edip {

/// Gives each placing its own key codes, and its own numbers for gauges, edit boxes, animations and
/// radio groups. The first keeps what the part says, if nothing else has that. A number that comes
/// from an argument is that of the part which has written it, and stays if no part has. The touch
/// macros of the keys are entered under their new codes.
///
/// A code is for the whole project, and so is shared by placings on different screens that have the
/// same identity and do the same. The other numbers only have to differ on one screen.
void giveOwnNumbers(const std::vector<PlacedPart> &placed, SourceMap &sourceMap,
                    Reporter &reporter);

} // namespace edip
