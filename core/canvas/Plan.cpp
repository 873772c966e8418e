#include "canvas/Plan.h"

#include "insight/TrialBuild.h"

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
    if (change.macro)
        plan.macro = change.macro;
    if (change.macro && change.selection)
        footing.macro = change.macro;
}

Status rebuild(Footing &footing, const TextEdits &edits)
{
    const Result<SharedResult> trial =
        buildWithEdits(*footing.build, edits, footing.files, footing.options);
    if (!trial)
        return trial.failure();
    for (const TextEdit &edit : edits) {
        if ((*trial)->sourceTexts.contains(edit.file))
            footing.files.setUnsavedText(edit.file, (*trial)->sourceTexts[edit.file]);
    }
    footing.build = *trial;
    return Done{};
}

} // namespace

Result<Plan> planOf(Change change, Footing footing)
{
    Plan plan;
    const bool needsTrial = !change.sequels.empty() || !change.files.empty();
    std::deque<Gesture> waiting;
    std::optional<Scene> scene;
    while (true) {
        addStage(plan, footing, change);
        if (needsTrial && !change.edits.empty()) {
            if (const Status built = rebuild(footing, change.edits); !built)
                return built.failure();
        }
        waiting.insert(waiting.begin(), change.sequels.begin(), change.sequels.end());
        if (waiting.empty() || !footing.macro || !footing.build->sourceMap.contains(*footing.macro))
            return plan;

        if (!scene || scene->sharedBuild() != footing.build || scene->macro() != footing.macro)
            scene.emplace(footing.build, *footing.macro, footing.page);
        Result<Change> next = waiting.front()(*scene, scene->objectsWith(footing.selection));
        if (!next)
            return next.failure();
        waiting.pop_front();
        change = std::move(*next);
    }
}

} // namespace edip
