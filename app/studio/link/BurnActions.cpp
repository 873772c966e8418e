#include "studio/link/BurnActions.h"

#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "preview/simulator/Simulator.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"

#include <QAction>
#include <QFileInfo>
#include <QMainWindow>

namespace edip {

BurnActions::BurnActions(const Workspace &workspace, LiveConnection &connection, DisplayJobs &jobs)
    : m_workspace(workspace)
    , m_connection(connection)
    , m_rescuing(workspace, jobs)
    , m_calibrating(workspace, jobs, m_rescuing)
    , m_burner(jobs, workspace.window)
{
    jobs.addAction(ActionId::Build, tr("Build &Upload File"), Qt::Key_F7,
                   [this] { build(std::nullopt); })
        ->setIconText(tr("Build"));
    jobs.addAction(ActionId::Burn, tr("Build and &Burn"), Qt::Key_F5, [this] { build(BurnWish()); })
        ->setIconText(tr("Burn"));
    jobs.addAction(ActionId::BurnAll, tr("Burn &Everything"), QKeySequence("Shift+F5"),
                   [this] { build(BurnWish{.sendsAll = true}); });
    connect(&workspace.project, &Project::buildFinished, this, &BurnActions::finishBuild);
    connect(&m_burner, &Burner::burnt, &workspace.simulator,
            [&simulator = workspace.simulator](const auto &project) {
                simulator.load(project, simulator.timeline().tables());
            });

    // Both change what a build gives.
    connect(&m_burner, &Burner::rescueWanted, this,
            [this](const ConnectionTarget &target, const BurnWish &wish) {
                m_rescuing.rescueDisplay(target, [this, wish](const QString &outcome) {
                    BurnWish informed = wish;
                    informed.remarks.append(outcome);
                    build(informed);
                });
            });
    connect(&m_burner, &Burner::calibrationWanted, this,
            [this](const ConnectionTarget &target, const BurnWish &wish) {
                m_calibrating.measure(target, [this, wish] { build(wish); });
            });
}

void BurnActions::build(const std::optional<BurnWish> &wish)
{
    m_wish = wish;
    SourceEditor &main = *m_workspace.tabs.mainEditor();
    if (wish || !main.path().isEmpty() || m_workspace.tabs.saveAs(main))
        m_workspace.project.build();
}

void BurnActions::finishBuild(const CompileResult &result, const QString &writeFailure,
                              const QString &notice)
{
    ActivityBar &activity = m_workspace.activity;
    if (!result.upload) {
        const auto first =
            std::ranges::find(result.diagnostics, Severity::Error, &Diagnostic::severity);
        m_workspace.project.goTo(first->location);
        activity.showOutcome(false, tr("The project has errors. The first: %1").arg(first->text()));
    } else if (m_wish) {
        const auto target = m_connection.chosenTarget();
        BurnWish wish = *m_wish;
        wish.remarks << (target ? QString()
                                : tr("No real display was burnt: %1.").arg(target.message()))
                     << writeFailure << notice;
        wish.remarks.removeDuplicates();
        m_burner.start({QFileInfo(result.sourceFiles.front()).fileName(), *result.upload,
                        result.standIns, result.layoutBasis, target ? *target : std::nullopt,
                        !target, wish});
    } else if (writeFailure.isEmpty()) {
        activity.showOutcome(
            true, (tr("Wrote %1").arg(QFileInfo(result.uploadPath).fileName()) + '\n' + notice)
                      .trimmed());
    } else {
        activity.showOutcome(false, writeFailure);
    }
}

} // namespace edip
