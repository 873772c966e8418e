#include "studio/link/RescueActions.h"

#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "session/settings/UserSettings.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"

#include <QFileDialog>
#include <QMainWindow>
#include <QStandardPaths>

namespace edip {
namespace {

QString unusedFolderFor(const Model &model)
{
    const QString stem = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
                         + "/edip-studio/rescued/" + model.name + '-';
    int number = 1;
    while (QFileInfo::exists(stem + QString::number(number)))
        ++number;
    return stem + QString::number(number);
}

} // namespace

RescueActions::RescueActions(const Workspace &workspace, DisplayJobs &jobs)
    : m_workspace(workspace)
    , m_jobs(jobs)
{
    jobs.addAction(ActionId::RescueDisplay, tr("From the &Display"), {}, [this] {
        if (const std::optional<ConnectionTarget> target = m_jobs.realTarget())
            rescueDisplay(*target);
    });
    jobs.addAction(ActionId::RescueFile, tr("From an &Upload File…"), {}, [this] {
        if (const QString path = askForUploadFile(m_workspace, tr("Rescue Fonts")); !path.isEmpty())
            rescueFile(path);
    });
    jobs.addAction(ActionId::ForgetRescued, tr("Go Back to the &Stand-ins"), {},
                   [this] { forget(); });
    workspace.project.setRescueFolders(loadRescueFolders(workspace.settings));
}

void RescueActions::rescueDisplay(const ConnectionTarget &target,
                                  const std::function<void(const QString &)> &then)
{
    if (!m_jobs.begin())
        return;
    m_jobs.link().run<Rescue>(
        target,
        [report = m_jobs.stepListener(tr("Reading the display's fonts…"))](Connection &connection) {
            return rescueFromDisplay(connection.client(), connection.display(), report);
        },
        [this, target, then](const Result<Rescue> &rescue) {
            const Result<QString> outcome = keep(rescue);
            m_jobs.end(outcome ? DisplayJobs::Ending::Success : DisplayJobs::Ending::Failure,
                       target.port + ": " + (outcome ? *outcome : outcome.message()));
            if (outcome && then)
                then(*outcome);
        });
}

void RescueActions::rescueFile(const QString &path)
{
    const Result<Upload> upload = readUploadFile(path);
    const Result<QString> outcome = keep(upload ? rescueFromUpload(*upload) : upload.failure());
    m_workspace.activity.showOutcome(static_cast<bool>(outcome),
                                     QFileInfo(path).fileName() + ": "
                                         + (outcome ? *outcome : outcome.message()));
}

Result<QString> RescueActions::keep(const Result<Rescue> &rescue)
{
    if (!rescue)
        return rescue.failure();
    if (rescue->objects.empty())
        return (QStringList{tr("There is nothing to rescue.")} + rescue->remarks).join('\n');
    const QString folder = unusedFolderFor(*rescue->model);
    const Status written = writeRescue(*rescue, folder);
    if (const Status stored =
            written ? addRescueFolder(m_workspace.settings, *rescue->model, folder) : written;
        !stored)
        return stored.failure();
    m_workspace.project.setRescueFolders(loadRescueFolders(m_workspace.settings));
    return (QStringList{tr("Rescued into %1: %2. Builds take these in place of the stand-ins that "
                           "they fit.")
                            .arg(QDir::toNativeSeparators(folder), rescue->summary())}
            + rescue->remarks)
        .join('\n');
}

void RescueActions::forget()
{
    const Model &model = m_workspace.project.model();
    const Status forgotten = forgetRescueFolders(m_workspace.settings, model);
    m_workspace.project.setRescueFolders(loadRescueFolders(m_workspace.settings));
    m_workspace.activity.showOutcome(static_cast<bool>(forgotten),
                                     forgotten ? tr("Builds for the %1 take the stand-ins again. "
                                                    "The rescued files stay where they are.")
                                                     .arg(model.name)
                                               : forgotten.message());
}

QString askForUploadFile(const Workspace &workspace, const QString &title)
{
    return QFileDialog::getOpenFileName(&workspace.window, title,
                                        QFileInfo(workspace.tabs.mainEditor()->path()).path(),
                                        RescueActions::tr("Upload files (*.DF *.df *.EEP *.eep)"));
}

} // namespace edip
