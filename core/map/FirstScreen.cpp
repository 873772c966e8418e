#include "map/FirstScreen.h"

#include "compiler/flow/Routes.h"
#include "design/ObjectTypes.h"
#include "design/ScreenMacros.h"
#include "map/TracedDisplay.h"

namespace edip {

std::optional<ObjectKey> firstScreen(const CompileResult &build)
{
    std::set<ObjectKey> ranMacros;
    const ObjectKey drawn = TracedDisplay(build, 0, ranMacros).identity().first;
    if (build.sourceMap.contains(drawn) && isScreen(build, drawn))
        return drawn;

    // Nothing clears the display. A macro that only leads on is passed over.
    std::optional<ObjectKey> macro;
    for (const auto &[key, source] : build.sourceMap) {
        if (isMacro(key.kind) && (!macro || key == systemMacro(StartCause::PowerOn)))
            macro = key;
    }
    for (int depth = 0; macro && depth < MaxMacroDepth; ++depth) {
        std::optional<ObjectKey> called;
        for (const CommandSource &source : build.sourceMap.at(*macro).commands) {
            const Command &command = source.command;
            if (typeStartedBy(command.id()))
                return macro;
            if (callsMacro(command.id()))
                called = macroOnPage(build.sourceMap, command.calledMacro(), 0);
        }
        macro = called ? called : macro;
    }
    return macro;
}

} // namespace edip
