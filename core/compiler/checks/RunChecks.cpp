#include "compiler/checks/GlyphChecks.h"
#include "compiler/checks/ScreenChecks.h"
#include "device/Tr.h"

#include <algorithm>
#include <set>

namespace edip {
namespace {

KnownSettings settingsBefore(const CheckedProject &project, const ObjectKey &macro)
{
    if (macro.kind == ObjectKind::SystemMacro)
        return KnownSettings::afterReset(project.model);

    // A macro that others call is judged with their settings, not with guessed ones.
    const bool isHelper = macro.kind == ObjectKind::Macro
                          && project.facts.calledMacros.contains({macro.kind, macro.number});
    return isHelper ? KnownSettings() : project.facts.atAnyTime;
}

/// A macro that ends by calling itself, directly or not, is a loop and needs no room on the stack.
void checkCall(const CheckedProject &project, const MacroWalker &walker)
{
    const std::span<const CommandRef> path = walker.path();
    const auto isLastCommand = [&project](const CommandRef &each) {
        return each.index + 1 == project.sourceMap.at(each.macro).commands.size();
    };
    const bool loops = walker.call() == MacroWalker::Call::Loops;
    if (loops && path.front().macro.kind == ObjectKind::SystemMacro) {
        project.warn(Warning::EndlessStart, walker.source(), {},
                     Tr::tr("%1 never ends, since %2 calls itself; the display could then be "
                            "burnt again only with its DPOM pin low")
                         .arg(describe(path.front().macro), describe(walker.callee().value())));
    } else if (loops ? !std::all_of(std::ranges::find(path, walker.callee(), &CommandRef::macro),
                                    path.end(), isLastCommand)
                     : walker.call() == MacroWalker::Call::TooDeep) {
        project.warn(Warning::DeepNesting, walker.source(), {},
                     Tr::tr("this call can nest macros more than %1 deep").arg(MaxMacroDepth));
    }
}

/// One macro and all that it calls.
Footprint checkRun(const CheckedProject &project, const ObjectKey &start, WalkOptions options,
                   GlyphChecks &glyphs)
{
    const qint64 findings = project.reporter.findingCount();
    MacroWalker walker(project.sourceMap, options, settingsBefore(project, start));
    ScreenChecks screen(project, walker);
    Footprint footprint;
    for (walker.start(start); walker.steps() < options.mostSteps && walker.next();) {
        project.reporter.setPlacedAt(walker.owner().placedAt());
        glyphs.see(walker.source(), walker.settings(), walker.page(), footprint);
        screen.see(walker.source());
        if (walker.callee())
            checkCall(project, walker);
        // A macro that is missing, or empty on this page, is passed over until that changes.
        if (callsMacro(walker.command().id()) && walker.command().id() != CommandId::PlacePart)
            footprint.macros << walker.command().calledMacro()
                             << walker.command().calledMacro(walker.page());
    }
    project.reporter.setPlacedAt(nullptr);
    std::ranges::copy(walker.entered(), std::back_inserter(footprint.macros));
    footprint.steps = walker.steps();
    if (project.reporter.findingCount() > findings || footprint.steps == options.mostSteps)
        footprint.isQuiet = false;
    return footprint;
}

} // namespace

void checkRuns(const CheckedProject &project, CheckMemory &memory)
{
    std::set<int> pages = {0};
    std::vector<ObjectKey> macros;
    for (const auto &[key, object] : project.sourceMap) {
        pages.insert(key.page);
        if (isMacro(key.kind))
            macros.push_back(key);
    }

    int stepsLeft = WalkOptions().mostSteps;
    GlyphChecks glyphs(project);
    std::set<ObjectKey> drawnStrings;
    for (const int page : pages) {
        for (const ObjectKey &key : macros) {
            if (stepsLeft <= 0 || macroOnPage(project.sourceMap, key, page) != key
                || (key.kind == ObjectKind::SystemMacro && key.page != page))
                continue;
            const CheckUnit unit{Check::Run, key, page};
            const Footprint *known = memory.findQuiet(unit);
            const Footprint footprint =
                known && known->steps < stepsLeft
                    ? *known
                    : checkRun(project, key, {.page = page, .mostSteps = stepsLeft}, glyphs);
            memory.note(unit, footprint);
            stepsLeft -= footprint.steps;
            drawnStrings.insert(footprint.strings.begin(), footprint.strings.end());
        }
    }
    glyphs.finish(drawnStrings);
}

} // namespace edip
