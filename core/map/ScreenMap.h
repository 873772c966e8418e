#pragma once

#include "compiler/Compiler.h"
#include "device/Packet.h"
#include "map/ScreenThumbnail.h"

#include <atomic>

namespace edip {

struct MapBudget {
    int screens = 150;
    int presses = 5000;
    Milliseconds patience{10000}; ///< How long a screen gets to move on by itself.

    /// How many of the screens that wait to be explored keep their emulator. The others are reached
    /// again from power-on; where many wait, they are seldom far from it.
    int keptStates = 4;
};

struct MappedScreen {
    ObjectKey macro; ///< That draws it.
    ScreenThumbnail picture;
    int distance = 0; ///< In steps from power-on, or from the host's call.
    bool isHostOnly = false;
};

struct MapArrow {
    int from = 0;
    int to = 0;
    QString label; ///< What is pressed, or how long it takes.
};

struct MapFinding {
    enum class Kind { DeadEnd, UnreachedMacro, BuriedKey };

    Kind kind = Kind::DeadEnd;
    QString message;
    SourceLocation location;
};

/// The screens of a project and the ways between them.
struct ScreenMap {
    const Model *model = nullptr;
    int page = 0;
    std::vector<MappedScreen> screens;
    QStringList titles; ///< Of the screens.
    std::vector<MapArrow> arrows;
    std::vector<MapFinding> findings;
    int pressCount = 0;
    bool isComplete = true; ///< False if the budget ran out, or it was cancelled.
};

/// Presses every key, switch and menu item on copies of an emulator. Two states are one screen if
/// the same macro drew them and they have the same touch areas. The build must be free of errors.
ScreenMap mapScreens(const CompileResult &build, int page, const MapBudget &budget,
                     const std::atomic_bool &isCancelled);

} // namespace edip
