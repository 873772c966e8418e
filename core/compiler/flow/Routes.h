#pragma once

#include "compiler/flow/MacroWalker.h"
#include "device/Model.h"
#include "formats/flash/FlashImage.h"

namespace edip {

/// How the display gets from power-on to a macro, through calls, keys, menus and timers. What is in
/// force at a command is what the shortest such route leaves.
class Routes
{
public:
    /// A macro that the display starts, as opposed to one that is called.
    struct Start {
        ObjectKey macro;
        std::optional<std::size_t> after; ///< The start that has left the key or timer for it.
    };

    Routes(const Model &model, const SourceMap &macros, const FlashImage &image);

    /// The macros that a command lets a key, a menu or a timer run later.
    std::vector<ObjectKey> linkedBy(const Command &command, int page) const;

    /// Each root with all that it leads to, the nearest first, up to the start that runs `goal`. A
    /// macro that has run by then is left out.
    std::vector<Start> startsFrom(const std::vector<ObjectKey> &roots, int page,
                                  const std::optional<ObjectKey> &goal = {}) const;

    /// The settings at the moment at which a macro starts. If no route leads there, the host is
    /// taken to call it after power-on. `visit` sees each command on the way, during which the page
    /// stays.
    KnownSettings
    settingsOnEntering(const ObjectKey &macro, WalkOptions options,
                       const std::function<void(const CommandSource &)> &visit = {}) const;

    /// Has `follow` walk from each start of the project, in the order in which settingsOnEntering()
    /// takes them, and with the settings that its route leaves. All share `stepsLeft`.
    void walkAll(int page, int &stepsLeft,
                 const std::function<void(MacroWalker &, const ObjectKey &start)> &follow) const;

private:
    const Model &m_model;
    const SourceMap &m_macros;
    const FlashImage &m_image;
    std::set<int> m_stringCodes;
};

} // namespace edip
