#pragma once

#include "design/SourceLines.h"
#include "edit/Change.h"
#include "edit/NewCommands.h"

namespace edip {

/// What a screen starts with.
NewCommands clearingCommands(const Design &design);

/// Adds a named macro after the last screen: an empty screen, or a copy of `original`.
Result<Change> addScreen(const Design &design, const std::optional<ObjectKey> &original);

/// The same for a screen with just these commands. Its name starts with `stem`.
Result<Change> addScreenWith(const Design &design, const QString &stem,
                             const NewCommands &commands);

/// With its keys' macros, to before another screen or else after the last. Fails where that would
/// change a command.
Result<Change> moveScreen(const Scene &scene, const ObjectKey &screen,
                          const std::optional<ObjectKey> &before);

/// With the macros that only its keys run. Fails while something leads to it.
Result<Change> removeScreen(const Scene &scene, const ObjectKey &screen);

/// How many of the macro's first commands clear the screen and draw its background.
std::size_t backdropLength(const ObjectSource &macro);

/// The lines by which screens end the animations, gauges, edit boxes, keyboards and menus of other
/// screens. The host may call any screen at any time, so it does not matter which keys lead where.
///
/// Only what is new since `before` counts: a new screen ends all of them, and the other screens end
/// a new one. So an object that a hand-written source keeps across its screens is left alone.
Change screenEndings(const Design &design, const CompileResult &before);

// A display has no variables, and so no history. Where one screen leads to a screen with a back
// key, that key calls it. Where several do, each leaves a halted process that would call it again,
// and the key lets that process run. A comment marks each of these lines.

/// Makes the marked lines fit the ways that lead to their screens, if screens, ways or lines have
/// changed.
Result<Change> mendWaysBack(const Design &design, const Design &before);

} // namespace edip
