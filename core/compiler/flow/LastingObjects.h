#pragma once

#include "device/Command.h"
#include "device/Model.h"

namespace edip {

/// Something that the display keeps when its screen is cleared and its keys are removed: an
/// animation, a bargraph, an instrument, an edit box, the keyboard or an open menu.
struct LastingObject {
    CommandId ending = CommandId::StopAnimation; ///< The command for its kind.
    int number = 0; ///< 0 for the keyboard and the menu, of which there is one each.

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const LastingObject &) const = default;
};

std::optional<LastingObject> lastingObjectOf(const Command &command);

bool isEndedBy(const LastingObject &object, const Command &command);

/// The command that ends it. That of an edit box ends them all.
Command endingOf(const Model &model, const LastingObject &object);

} // namespace edip
