#include "canvas/Start.h"

#include "canvas/MacroBlocks.h"
#include "design/ScreenMacros.h"
#include "insight/Lookup.h"

#include <set>

namespace edip {

Result<Change> runAtEveryStart(const Scene &scene, const QString &command)
{
    const CompileResult &build = scene.build();
    std::set<ObjectKey> firsts;
    for (int cause = 0; cause < SystemMacroCount; ++cause) {
        const ObjectKey key = systemMacro(static_cast<StartCause>(cause));
        if (!build.sourceMap.contains(key))
            continue;

        // Those that only lead on share one line.
        const QList<CommandSource> &commands = build.sourceMap.at(key).commands;
        const bool leadsOn = commands.size() == 1 && callsMacro(commands[0].command.id());
        firsts.insert(
            leadsOn
                ? macroOnPage(build.sourceMap, commands[0].command.calledMacro(), 0).value_or(key)
                : key);
    }
    if (firsts.empty())
        return Failure{Tr::tr("the project has no PowerOnMacro")};
    Change change;
    for (const ObjectKey &key : firsts) {
        const Result<TextEdit> edit =
            scene.lines().insertion(build.sourceMap.at(key), 0, {command});
        if (!edit)
            return edit.failure();
        change.edits.push_back(*edit);
    }
    return change;
}

Result<Change> setStartScreen(const Scene &scene, const ObjectKey &screen)
{
    const CompileResult &build = scene.build();
    const Design &design = scene.design();
    const std::vector<CommandRef> &way = design.callsToFirstScreen();
    if (way.empty() || way.front().macro.kind != ObjectKind::SystemMacro)
        return Failure{Tr::tr("the PowerOnMacro does not end by calling a screen")};
    std::vector<CommandRef> calls = design.commandsNaming(design.firstScreen().value());
    std::erase_if(calls, [&](const CommandRef &call) {
        const QList<CommandSource> &commands = build.sourceMap.at(call.macro).commands;
        return call != way.back()
               && (call.macro.kind != ObjectKind::SystemMacro || call.index + 1 != commands.size()
                   || !callsMacro(commands.back().command.id()));
    });
    Change change;
    for (const auto &[caller, index] : calls) {
        const CommandSource &call = design.sourceOf(caller).commands[index];
        if (const QString lock = scene.lines().lockOf(call); !lock.isEmpty())
            return Failure{Tr::tr("%1 is locked: %2").arg(describe(caller), lock)};
        change.edits.push_back(
            TextEdit::replace(call.location.file, call.location.line, call.location.range,
                              scene.lines().spell(callOf(scene.model(), screen), call.readAt)));
    }
    return change;
}

} // namespace edip
