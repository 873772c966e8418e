#include "design/ScreenMacros.h"

#include "compiler/flow/MacroWalker.h"
#include "design/ObjectTypes.h"
#include "insight/Lookup.h"
#include "insight/Navigation.h"

#include <set>

namespace edip {

bool isScreen(const CompileResult &build, const ObjectKey &macro)
{
    return findCommand(build.sourceMap, macro,
                       [](const Command &command) { return wipesDisplay(command.id()); });
}

std::vector<ObjectKey> screensOf(const CompileResult &build)
{
    const auto has = [&build](const ObjectKey &macro, auto isMeant) {
        return std::ranges::any_of(
            build.sourceMap.at(macro).commands,
            [isMeant](const CommandSource &source) { return bool(isMeant(source.command.id())); });
    };

    // What a macro calls before it draws only prepares its screen.
    std::set<ObjectKey> helpers;
    for (const auto &[key, macro] : build.sourceMap) {
        std::vector<ObjectKey> called;
        for (const CommandSource &source : macro.commands) {
            if (callsMacro(source.command.id()))
                called.push_back(source.command.calledMacro());
            else if (typeStartedBy(source.command.id()))
                std::ranges::copy_if(
                    called, std::inserter(helpers, helpers.end()),
                    [&, isPlain = key.kind == ObjectKind::Macro](const ObjectKey &each) {
                        return build.sourceMap.contains(each)
                               && (isPlain || !has(each, typeStartedBy));
                    });
        }
    }
    const auto clearsForItself = [&](const ObjectKey &key) {
        return std::ranges::any_of(
            build.sourceMap.at(key).commands, [&](const CommandSource &source) {
                const Command &command = source.command;
                return callsMacro(command.id()) ? helpers.contains(command.calledMacro())
                                                      && isScreen(build, command.calledMacro())
                                                : wipesDisplay(command.id());
            });
    };
    const std::vector<ObjectKey> start = startingMacros(build);
    std::vector<ObjectKey> screens;
    for (const ObjectKey &key : outlineOf(build)) {
        if (!isMacro(key.kind)
            || (key.page != 0 && build.sourceMap.contains({key.kind, key.number})))
            continue;
        const bool isFirst = !start.empty() && key == start.back();
        if (has(key, typeStartedBy) ? isFirst || (clearsForItself(key) && !helpers.contains(key))
                                    : has(key, wipesDisplay) && !helpers.contains(key))
            screens.push_back(key);
    }
    return screens;
}

std::optional<ObjectKey> lastCallOf(const CompileResult &build, const ObjectKey &macro)
{
    const QList<CommandSource> &commands = build.sourceMap.at(macro).commands;
    if (commands.empty() || !callsMacro(commands.back().command.id()))
        return std::nullopt;
    return objectNamedBy(build, commands.back().command, 0, macro.page);
}

std::vector<ObjectKey> startingMacros(const CompileResult &build)
{
    std::vector<ObjectKey> macros;
    std::optional<ObjectKey> next = systemMacro(StartCause::PowerOn);
    while (next && build.sourceMap.contains(*next) && macros.size() < MaxMacroDepth) {
        macros.push_back(*next);
        const QList<CommandSource> &commands = build.sourceMap.at(*next).commands;
        const std::optional<ObjectKey> called = lastCallOf(build, *next);
        const bool shows = std::ranges::any_of(commands, [](const CommandSource &source) {
            return typeStartedBy(source.command.id()) || wipesDisplay(source.command.id());
        });
        next = shows && !(called && isScreen(build, *called)) ? std::nullopt : called;
    }
    return macros;
}

} // namespace edip
