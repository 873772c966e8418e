#include "canvas/structure/Start.h"

#include "canvas/structure/MacroBlocks.h"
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
        const std::optional<ObjectKey> next = lastCallOf(build, key);
        const bool leadsOn = next && build.sourceMap.at(key).commands.size() == 1;
        firsts.insert(leadsOn ? *next : key);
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
    std::vector<ObjectKey> callers = startingMacros(build);
    if (callers.size() < 2)
        return Failure{Tr::tr("the PowerOnMacro does not end by calling a screen")};
    const ObjectKey old = callers.back();
    callers = {callers[callers.size() - 2]};
    for (int cause = 1; cause < SystemMacroCount; ++cause) {
        if (const ObjectKey key = systemMacro(static_cast<StartCause>(cause));
            build.sourceMap.contains(key) && lastCallOf(build, key) == old)
            callers.push_back(key);
    }
    Change change;
    for (const ObjectKey &caller : callers) {
        const CommandSource &call = build.sourceMap.at(caller).commands.back();
        if (const QString lock = scene.lines().lockOf(call); !lock.isEmpty())
            return Failure{Tr::tr("%1 is locked: %2").arg(describe(caller), lock)};
        change.edits.push_back(
            TextEdit::replace(call.location.file, call.location.line, call.location.range,
                              scene.lines().spell(callOf(scene.model(), screen), call.readAt)));
    }
    return change;
}

} // namespace edip
