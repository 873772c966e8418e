#include "canvas/Plan.h"

#include "canvas/screens/ScreenEndings.h"
#include "edit/PortableLine.h"
#include "edit/TrialBuild.h"

#include <deque>

namespace edip {
namespace {

void addStage(Plan &plan, Footing &footing, const Change &change)
{
    for (const OutputFile &file : change.files) {
        if (footing.files.isFile(file.path))
            continue;
        footing.files.setUnsavedBytes(file.path, file.contents);
        plan.files.push_back(file);
    }
    if (!change.edits.empty())
        plan.stages.push_back(change.edits);
    if (change.selection)
        footing.selection = plan.selection.emplace(*change.selection);
    if (change.macro) {
        plan.macro = change.macro;
        plan.opensSource = change.opensSource;
    }
    if (change.macro && !change.opensSource)
        footing.macro = change.macro;
}

/// Finds a command again after a stage that has put settings or calls around it.
CommandRef followed(CommandRef ref, const CompileResult &before, const CompileResult &after)
{
    if (!before.sourceMap.contains(ref.macro) || !after.sourceMap.contains(ref.macro))
        return ref;
    const QList<CommandSource> &old = before.sourceMap.at(ref.macro).commands;
    const QList<CommandSource> &now = after.sourceMap.at(ref.macro).commands;
    if (ref.index >= std::ssize(old))
        return ref;
    const auto isAlike = [spec = old[ref.index].command.spec](const CommandSource &source) {
        return source.command.spec == spec;
    };
    auto earlier = std::count_if(old.begin(), old.begin() + ref.index, isAlike);
    for (int index = 0; index < std::ssize(now); ++index) {
        if (isAlike(now[index]) && earlier-- == 0)
            return {ref.macro, index};
    }
    return ref;
}

Status rebuild(Footing &footing, const Change &change)
{
    const TextEdits &edits = change.edits;
    const Result<SharedResult> trial =
        buildWithEdits(footing.design->build(), edits, footing.files, footing.options);
    if (!trial)
        return faultyLine(trial.message());
    for (const TextEdit &edit : edits) {
        if ((*trial)->sourceTexts.contains(edit.file))
            footing.files.setUnsavedText(edit.file, (*trial)->sourceTexts[edit.file]);
    }
    if (!change.selection) {
        for (CommandRef &ref : footing.selection)
            ref = followed(ref, footing.design->build(), **trial);
    }
    footing.design = Design::of(*trial);
    return Done{};
}

} // namespace

Result<Plan> planOf(Change change, Footing footing)
{
    Plan plan;

    std::deque<Gesture> waiting = {[before = footing.design](const Scene &now, const Objects &) {
        return now.sharedDesign() == before ? Change{}
                                            : Change{screenEndings(now.design(), before->build())};
    }};
    std::optional<Scene> scene;
    while (true) {
        addStage(plan, footing, change);
        if (!change.edits.empty()) {
            if (const Status built = rebuild(footing, change); !built)
                return built.failure();
            plan.selection = footing.selection;
        }
        waiting.insert(waiting.begin(), change.sequels.begin(), change.sequels.end());
        if (waiting.empty() || !footing.macro
            || !footing.design->build().sourceMap.contains(*footing.macro))
            return plan;

        if (!scene || scene->sharedDesign() != footing.design || scene->macro() != footing.macro)
            scene.emplace(footing.design, *footing.macro, footing.page);
        Result<Change> next = waiting.front()(*scene, scene->objectsWith(footing.selection));
        if (!next)
            return next.failure();
        waiting.pop_front();
        change = std::move(*next);
    }
}

} // namespace edip
