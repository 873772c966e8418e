#pragma once

#include "edit/NewCommands.h"

namespace edip {

/// What a screen starts with.
NewCommands clearingCommands(const Design &design);

/// Adds a named macro after the last screen: an empty screen, or a copy of `original`.
Result<Change> addScreen(const Design &design, const std::optional<ObjectKey> &original);

/// With its keys' macros, to before another screen or else after the last. Fails where that would
/// change a command.
Result<Change> moveScreen(const Scene &scene, const ObjectKey &screen,
                          const std::optional<ObjectKey> &before);

/// With the macros that only its keys run. Fails while something leads to it.
Result<Change> removeScreen(const Scene &scene, const ObjectKey &screen);

/// How many of the macro's first commands clear the screen and draw its background.
std::size_t backdropLength(const ObjectSource &macro);

} // namespace edip
