#pragma once

#include "design/Design.h"

namespace edip {

/// How a host writes a read-out while its macro is on the screen.
struct ReadOutRecipe {
    ReadOut readOut;

    /// The last is the one that draws; the host's text takes the place of its own.
    std::vector<Command> opening;

    /// Brings back the styles that the macro leaves, which other screens count on.
    std::vector<Command> closing;

    ReadOutFormat format;
    char decimalSign = '.';
    QByteArray unit; ///< In the display's codes.
};

/// One for each read-out.
std::vector<ReadOutRecipe> readOutRecipes(const Design &design);

} // namespace edip
