#include "studio/link/CheckAction.h"

#include "session/check/CheckReport.h"
#include "studio/window/ActivityBar.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QMainWindow>

namespace edip {
namespace {

using Ending = DisplayJobs::Ending;

void conclude(const Workspace &workspace, DisplayJobs &jobs, const QString &port,
              const Result<DisplayCheck> &check, const QString &folder)
{
    const Result<QString> report = check ? writeCheckReport(*check, folder) : check.failure();
    if (!report) {
        jobs.end(Ending::Failure, port + ": " + report.message());
        return;
    }
    const std::optional<Failure> &failure = check->failure;
    jobs.end(failure                                           ? Ending::Failure
             : check->count(SceneResult::Verdict::Differs) > 0 ? Ending::Doubt
                                                               : Ending::Success,
             port + ": " + (failure ? failure->message : check->summary()) + '\n'
                 + QDir::toNativeSeparators(*report));
    workspace.activity.offer(DisplayJobs::tr("Open Report"), [url = QUrl::fromLocalFile(*report)] {
        QDesktopServices::openUrl(url);
    });
}

void check(const Workspace &workspace, DisplayJobs &jobs)
{
    const std::optional<ConnectionTarget> target = jobs.realTarget();
    if (!target)
        return;
    const QString folder = QFileDialog::getExistingDirectory(
        &workspace.window, DisplayJobs::tr("Folder for the Report"));
    if (folder.isEmpty() || !jobs.begin())
        return;
    jobs.link().run<DisplayCheck>(
        *target,
        [report = jobs.stepListener(DisplayJobs::tr("Comparing the display with the emulator…"))](
            Connection &connection) {
            return checkDisplay(connection.client(), connection.display(), report);
        },
        [workspace, &jobs, port = target->port, folder](const Result<DisplayCheck> &outcome) {
            conclude(workspace, jobs, port, outcome, folder);
        });
}

} // namespace

void addCheckAction(const Workspace &workspace, DisplayJobs &jobs)
{
    jobs.addAction(ActionId::CheckDisplay, DisplayJobs::tr("Compare with the Em&ulator…"), {},
                   [workspace, &jobs] { check(workspace, jobs); });
}

} // namespace edip
