#include "design/ScreenMacros.h"

#include "device/ObjectTypes.h"
#include "insight/Lookup.h"
#include "insight/Navigation.h"

namespace edip {
namespace {

bool wipes(const Command &command)
{
    return wipesDisplay(command.id());
}

/// The macros that run such a command, themselves or through their calls.
std::set<ObjectKey> macrosThatRun(const CompileResult &build, bool (*isMeant)(const Command &))
{
    std::set<ObjectKey> macros;
    for (const auto &[key, source] : build.sourceMap) {
        if (isMacro(key.kind) && findCommand(build.sourceMap, key, isMeant))
            macros.insert(key);
    }
    return macros;
}

struct Effects {
    std::set<ObjectKey> clearing;
    std::set<ObjectKey> drawing;
};

std::optional<ObjectKey> calleeOf(const CompileResult &build, const Command &command)
{
    return callsMacro(command.id()) && !drawsObject(command)
               ? macroOnPage(build.sourceMap, command.calledMacro(), 0)
               : std::nullopt;
}

/// The call that draws what is seen when the macro ends. None if the macro draws that itself. A
/// call that is the last command wins if it draws, since the call before it may be a background.
std::optional<int> callOfFinalScreen(const CompileResult &build, const Effects &effects,
                                     const ObjectSource &macro)
{
    std::optional<int> drawingCall;
    std::optional<int> finalCall;
    for (auto index = static_cast<int>(macro.commands.size()) - 1; index >= 0; --index) {
        const Command &command = macro.commands[index].command;
        if (drawsObject(command) || wipes(command))
            return std::nullopt;
        const std::optional<ObjectKey> callee = calleeOf(build, command);
        if (!callee)
            continue;
        const bool draws = effects.drawing.contains(*callee);
        if (index + 1 == macro.commands.size())
            finalCall = index;
        if (effects.clearing.contains(*callee) && (draws || finalCall == index))
            return finalCall && drawingCall == finalCall ? finalCall : index;
        if (draws && !drawingCall)
            drawingCall = index;
    }
    return drawingCall ? drawingCall : finalCall;
}

void findFirst(const CompileResult &build, const Effects &effects, ScreenMacros &found)
{
    for (const auto &[key, source] : build.sourceMap) {
        if (isMacro(key.kind) && (!found.first || key == systemMacro(StartCause::PowerOn)))
            found.first = key;
    }
    while (found.first && found.callsToFirst.size() + 1 < MaxMacroDepth) {
        const ObjectSource &macro = build.sourceMap.at(*found.first);
        const std::optional<int> call =
            macro.isScreen() ? std::nullopt : callOfFinalScreen(build, effects, macro);
        if (!call)
            break;
        found.callsToFirst.push_back({*found.first, *call});
        found.first = calleeOf(build, macro.commands[*call].command);
    }
}

/// The macros that another calls before it draws. They prepare its screen.
std::set<ObjectKey> preparingMacros(const CompileResult &build)
{
    std::set<ObjectKey> preparing;
    for (const auto &[key, macro] : build.sourceMap) {
        std::vector<ObjectKey> called;
        for (const CommandSource &source : macro.commands) {
            // What a key draws over a whole screen does not make a new one.
            if (const std::optional<ObjectKey> callee = calleeOf(build, source.command);
                callee && !build.sourceMap.at(*callee).isScreen()
                && (key.kind == ObjectKind::Macro
                    || !hasOwn(build.sourceMap.at(*callee), drawsObject)))
                called.push_back(*callee);
            else if (drawsObject(source.command))
                std::ranges::copy(std::exchange(called, {}),
                                  std::inserter(preparing, preparing.end()));
        }
    }
    return preparing;
}

/// Whether a key, a timer or a start ends by showing the macro, or its name is declared under the
/// heading `; Screens`.
bool standsAlone(const SourceLines &lines, const ObjectKey &macro)
{
    const CompileResult &build = lines.build();
    if (const SourceNote *name = lines.definitionOf(constantOf(build, macro))) {
        int line = name->location.line;
        while (lines.statementAt(name->location.file, line).kind == Statement::Kind::Calculation)
            --line;
        if (lines.statementAt(name->location.file, line).annotation.heading == Section::Screens)
            return true;
    }
    return std::ranges::any_of(build.sourceMap, [&](const auto &each) {
        return each.first.kind != ObjectKind::Macro && !each.second.commands.isEmpty()
               && calleeOf(build, each.second.commands.back().command) == macro;
    });
}

} // namespace

bool drawsObject(const Command &command)
{
    return typeStartedBy(command.id()) || command.id() == CommandId::PlacePart;
}

bool hasOwn(const ObjectSource &macro, bool (*isMeant)(const Command &))
{
    return std::ranges::any_of(macro.commands, isMeant, &CommandSource::command);
}

bool clearsDisplay(const CompileResult &build, const ObjectKey &macro)
{
    return findCommand(build.sourceMap, macro, wipes) != nullptr;
}

ScreenMacros findScreens(const SourceLines &lines)
{
    const CompileResult &build = lines.build();
    ScreenMacros found;
    const Effects effects{macrosThatRun(build, wipes), macrosThatRun(build, drawsObject)};
    findFirst(build, effects, found);
    const std::set<ObjectKey> preparing = preparingMacros(build);
    const auto clearsForItsMacro = [&](const Command &command) {
        const std::optional<ObjectKey> callee = calleeOf(build, command);
        return callee ? preparing.contains(*callee) && effects.clearing.contains(*callee)
                      : wipes(command);
    };
    for (const ObjectKey &key : outlineOf(build)) {
        if (!isMacro(key.kind)
            || (key.page != 0 && build.sourceMap.contains({key.kind, key.number})))
            continue;
        const ObjectSource &macro = build.sourceMap.at(key);
        const bool draws = hasOwn(macro, drawsObject);
        const bool isFirst =
            key == found.first && build.sourceMap.contains(systemMacro(StartCause::PowerOn));
        const bool isScreen =
            draws ? isFirst
                        || (std::ranges::any_of(macro.commands, clearsForItsMacro,
                                                &CommandSource::command)
                            && (!preparing.contains(key) || standsAlone(lines, key)))
                  : hasOwn(macro, wipes) && !preparing.contains(key);
        if (isScreen || macro.isScreen())
            found.screens.push_back(key);
        else if (draws && key.kind == ObjectKind::Macro && key.page == 0
                 && !effects.clearing.contains(key))
            found.parts.push_back(key);
    }
    return found;
}

} // namespace edip
