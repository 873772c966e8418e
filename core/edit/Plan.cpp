#include "edit/Plan.h"

#include "edit/LineTracking.h"

#include <QSet>
#include <QThreadPool>

#include <deque>

namespace edip {
namespace {

/// Freeing a large build takes a fifth of the time of making one.
void freeInBackground(std::shared_ptr<const void> owner)
{
    if (owner.use_count() == 1)
        QThreadPool::globalInstance()->start([owner = std::move(owner)] {});
}

/// Takes a change and its follow-ups through trial builds.
class Planner
{
public:
    explicit Planner(EditContext context)
        : m_context(std::move(context))
    {}

    Result<Plan> run(Result<Change> change)
    {
        for (std::optional<ObjectIds> objects; change;) {
            for (FollowUp &each : change->followUps)
                each.objects = each.objects ? each.objects : objects;
            m_waiting.insert(m_waiting.begin(), change->followUps.begin(), change->followUps.end());
            if (const Status taken = take(*change); !taken)
                return taken.failure();
            if (m_waiting.empty() || !m_context.scene) {
                m_plan.outcome = m_context.design;
                return m_plan;
            }
            const FollowUp next = std::move(m_waiting.front());
            m_waiting.pop_front();
            objects = next.objects;
            const Scene &scene = *m_context.scene;
            change = next.gesture(scene, scene.objectsWith(objects.value_or(m_context.selection)));
        }
        return change.failure();
    }

private:
    Status take(const Change &change)
    {
        for (const OutputFile &file : change.files) {
            if (!m_context.files.isFile(file.path))
                m_context.files.setUnsavedBytes(file.path, file.contents);
            m_plan.files.push_back(file);
        }
        if (change.macro) {
            m_plan.macro = change.macro;
            m_plan.opensSource = change.opensSource;
        }
        SharedDesign outdated = m_context.design;
        if (const Status built = change.edits.empty() ? Done{} : build(change.edits); !built)
            return built.failure();
        if (m_context.scene)
            followScene(change);
        freeInBackground(std::move(outdated));
        return Done{};
    }

    Status build(const TextEdits &edits)
    {
        if (m_context.announce && m_plan.batches.empty())
            m_context.announce(edits);
        const Result<SharedResult> trial =
            buildWithEdits(m_context.design->build(), edits, m_context.files, m_context.options,
                           m_context.refusal);
        if (!trial)
            return trial.failure();
        for (const TextEdit &edit : edits) {
            if ((*trial)->sourceTexts.contains(edit.file))
                m_context.files.setUnsavedText(edit.file, (*trial)->sourceTexts[edit.file]);
        }
        m_context.design = Design::of(*trial);
        m_plan.batches.push_back(edits);
        return Done{};
    }

    void followScene(const Change &change)
    {
        const SharedScene before = m_context.scene;
        const ObjectKey macro =
            change.opensSource ? before->macro() : change.macro.value_or(before->macro());
        if (change.edits.empty() && macro == before->macro() && !change.view)
            return;
        m_plan.view = change.view.value_or(
            macro == before->macro() ? before->view() : SceneView{{}, before->view().states});
        const bool isThere = m_context.design->build().sourceMap.contains(macro);
        m_context.scene = isThere ? std::make_shared<Scene>(m_context.design, macro, before->page(),
                                                            before->kinds(), *m_plan.view)
                                  : nullptr;
        for (FollowUp &each : m_waiting) {
            if (each.objects)
                each.objects = idsAfter(*each.objects, change.edits);
        }
        ObjectIds &selection = m_context.selection;
        selection = macro == before->macro() ? idsAfter(selection, change.edits) : ObjectIds();
        if (change.selectsNewObjects && isThere) {
            const ObjectIds all = m_context.scene->allIds();
            ObjectIds old = idsAfter(before->allIds(), change.edits);
            std::sort(old.begin(), old.end());
            ObjectIds added;
            std::set_difference(all.begin(), all.end(), old.begin(), old.end(),
                                std::back_inserter(added));
            Objects objects = m_context.scene->objectsWith(added);
            std::erase_if(objects, [this](const SceneObject *each) {
                return !m_context.scene->isInReach(*each);
            });
            selection = idsOf(objects);
        }
        m_plan.selection = selection;
    }

    EditContext m_context;
    Plan m_plan;
    std::deque<FollowUp> m_waiting;
};

} // namespace

Result<Plan> planOf(const Result<Change> &change, EditContext context)
{
    return Planner(std::move(context)).run(change);
}

std::vector<Diagnostic> newDiagnostics(const CompileResult &before, const CompileResult &after)
{
    QStringList earlier;
    for (const Diagnostic &each : before.diagnostics)
        earlier.append(each.message);
    std::vector<Diagnostic> added = after.diagnostics;
    std::erase_if(added,
                  [&earlier](const Diagnostic &each) { return earlier.removeOne(each.message); });
    return added;
}

Result<SharedResult> buildWithEdits(const CompileResult &build, const TextEdits &edits,
                                    DiskFileSystem files, CompileOptions options,
                                    Failure (*refusal)(const QString &))
{
    options.incremental = build.incremental;
    QSet<QString> edited;
    for (const TextEdit &edit : edits)
        edited.insert(edit.file);
    for (const QString &file : edited)
        files.setUnsavedText(file, applyEdits(file, build.sourceTexts[file], edits));
    auto trial =
        std::make_shared<const CompileResult>(compile(build.sourceFiles.front(), files, options));

    for (const Diagnostic &each : newDiagnostics(build, *trial)) {
        if (each.severity == Severity::Error)
            return refusal && !each.isMisfit ? refusal(each.message) : Failure{each.message};
    }
    return trial;
}

std::optional<Raster> sketchAfter(const Scene &scene, const TextEdits &edits, EditContext context)
{
    constexpr int FewPlacings = 500; // They take about one frame to build.
    const SourceMap &macros = scene.build().sourceMap;
    if (std::distance(macros.lower_bound({ObjectKind::Placing}), macros.end()) <= FewPlacings)
        return std::nullopt;
    for (const auto &[key, macro] : macros) {
        if (macro.isScreen() && key.number != scene.macro().number)
            context.options.sketchedMacros.insert(key);
    }
    Result<SharedResult> sketch =
        context.options.sketchedMacros.empty()
            ? Failure{}
            : buildWithEdits(scene.build(), edits, context.files, context.options);
    if (!sketch || !(*sketch)->upload || !(*sketch)->sourceMap.contains(scene.macro()))
        return std::nullopt;
    auto after =
        std::make_shared<const Scene>(Design::of(std::exchange(*sketch, nullptr)), scene.macro(),
                                      scene.page(), scene.kinds(), scene.view());
    Raster picture = after->picture();
    freeInBackground(std::move(after));
    return picture;
}

} // namespace edip
