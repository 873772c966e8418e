#include "studio/link/CalibrationActions.h"

#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "export/ForeignUpload.h"
#include "export/ProbeProject.h"
#include "link/burn/Calibration.h"
#include "session/BurnTexts.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"
#include "widgets/Messages.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMainWindow>
#include <QPushButton>

namespace edip {
namespace {

/// Whether the file is for this model, and may prove something that is not known yet.
bool isWorthLearningFrom(const QString &path, const CompileResult &project,
                         const MeasuredLayouts &known)
{
    const Result<Upload> upload = isForeignUpload(path) ? readUploadFile(path) : Failure();
    if (!upload || upload->model != project.model)
        return false;
    const auto stored = known.find(project.model->id);
    if (stored == known.end() || stored->second.isVirtual)
        return true;
    const Result<LearntLayout> learnt = learnLayout(*upload, &project.image);
    return learnt && !std::ranges::includes(stored->second.proven, learnt->measured.proven);
}

} // namespace

CalibrationActions::CalibrationActions(const Workspace &workspace, DisplayJobs &jobs,
                                       RescueActions &rescuing)
    : m_workspace(workspace)
    , m_jobs(jobs)
    , m_rescuing(rescuing)
{
    jobs.addAction(ActionId::LearnLayout, tr("&Learn from the Vendor's Upload File…"), {}, [this] {
        if (const QString path = askForUploadFile(m_workspace, tr("Learn the Flash Layout"));
            !path.isEmpty())
            m_workspace.project.whenCurrent([this, path] { learnFrom(path); });
    });
    jobs.addAction(ActionId::WriteProbe, tr("Write a &Probe Project…"), {},
                   [this] { writeProbe(); });
    jobs.addAction(ActionId::Calibrate, tr("&Measure on the Display…"), {},
                   [this] { askAndMeasure(); });
    workspace.addAction(ActionId::ShowCalibration, tr("Show Calibratio&n…"), {},
                        [this] { show(); });
    workspace.project.setCalibrations(loadCalibrations(workspace.settings));
    connect(&workspace.tabs, &EditorTabs::projectChanged, this,
            [this] { m_hasLookedForFiles = false; });
    connect(&workspace.project, &Project::settled, this, [this] {
        const Project &project = m_workspace.project;
        if (project.fitsText() && project.result().upload
            && !std::exchange(m_hasLookedForFiles, true))
            offerToLearn(project.result());
    });
}

void CalibrationActions::offerToLearn(const CompileResult &result)
{
    const QFileInfo source(m_workspace.tabs.mainEditor()->path());
    if (result.model->storage != StorageKind::DataFlash || !source.isFile()
        || !m_workspace.activity.isHidden())
        return;
    QFileInfoList files = source.dir().entryInfoList({"*.df"}, QDir::Files);
    std::stable_partition(files.begin(), files.end(), [&source](const QFileInfo &file) {
        return file.baseName() == source.baseName();
    });
    files.prepend(QFileInfo(result.uploadPath));
    const MeasuredLayouts known = loadCalibrations(m_workspace.settings);
    for (const QFileInfo &file : files) {
        if (!isWorthLearningFrom(file.filePath(), result, known))
            continue;
        m_workspace.activity.showDoubt(
            tr("%1 is not known to be from eDIP Studio. If the vendor's compiler made it, it shows "
               "where this model keeps what, without a display and without erasing anything.")
                .arg(file.fileName()));
        m_workspace.activity.offer(tr("Learn from It"),
                                   [this, path = file.filePath()] { learnFrom(path); });
        return;
    }
}

void CalibrationActions::learnFrom(const QString &path)
{
    constexpr int MostDifferences = 10;
    const SharedResult project = m_workspace.project.lastGoodResult();
    const Result<Upload> upload = readUploadFile(path);
    const bool hasSource = upload && upload->model == project->model;
    Result<LearntLayout> learnt =
        upload ? learnLayout(*upload, hasSource ? &project->image : nullptr) : upload.failure();
    if (learnt) {
        learnt->measured.file = QFileInfo(path).fileName();
        learnt->measured.isVirtual = !isForeignUpload(path);
    }
    const Result<KeptCalibration> kept =
        learnt ? keep(*upload->model, learnt->measured) : learnt.failure();
    if (!okOrComplain(&m_workspace.window, path, kept))
        return;
    m_workspace.activity.dismiss();

    QStringList differences = differenceTexts(*learnt, project->standIns);
    if (learnt->measured.isVirtual)
        differences.prepend(ownUploadNotice());
    QStringList parts = {calibrationReport(*upload->model, kept->known),
                         kept->notice.value_or(QString()),
                         differences.mid(0, MostDifferences).join('\n')};
    parts.removeAll(QString());
    const auto box = makeMessageBox(&m_workspace.window, parts.join("\n\n"),
                                    QMessageBox::Close | QMessageBox::Apply);
    box->setIcon(QMessageBox::Information);
    if (differences.size() > MostDifferences)
        box->setDetailedText(differences.join('\n'));
    box->button(QMessageBox::Apply)->setText(tr("Rescue Its Fonts"));
    if (box->exec() == QMessageBox::Apply)
        m_rescuing.rescueFile(path);
}

void CalibrationActions::writeProbe()
{
    ActivityBar &activity = m_workspace.activity;
    const Result<std::vector<OutputFile>> files = probeProject(m_workspace.project.model());
    if (!files) {
        activity.showOutcome(false, files.message());
        return;
    }
    const QString folder =
        QFileDialog::getExistingDirectory(&m_workspace.window, tr("Folder for the Probe Project"));
    if (folder.isEmpty())
        return;
    const Status written = writeWithoutReplacing(*files, folder);
    activity.showOutcome(
        static_cast<bool>(written),
        written ? tr("Compile %1 with the vendor's compiler, and then open it here.")
                      .arg(QDir::toNativeSeparators(QDir(folder).filePath(files->front().path)))
                : written.message());
}

void CalibrationActions::askAndMeasure()
{
    const std::optional<ConnectionTarget> target = m_jobs.realTarget();
    if (!target)
        return;
    const auto box = makeMessageBox(
        &m_workspace.window,
        tr("Calibrating measures where a colour display looks for macros, pictures and "
           "strings. It erases the project and the fonts in the display. Go on?"),
        QMessageBox::Save | QMessageBox::Yes | QMessageBox::Cancel);
    box->button(QMessageBox::Save)->setText(tr("Rescue Fonts and Calibrate"));
    box->button(QMessageBox::Yes)->setText(tr("Just Calibrate"));
    const int answer = box->exec();
    if (answer == QMessageBox::Save)
        m_rescuing.rescueDisplay(*target,
                                 [this, target = *target](const QString &) { measure(target); });
    else if (answer == QMessageBox::Yes)
        measure(*target);
}

void CalibrationActions::measure(const ConnectionTarget &target, const std::function<void()> &then)
{
    using Finding = std::pair<DisplayIdentity, LayoutMeasurement>;
    if (!m_jobs.begin())
        return;
    m_jobs.link().run<Finding>(
        target,
        [report = m_jobs.burnListener()](Connection &connection) {
            return Finding{connection.display(),
                           calibrate(connection.client(), connection.display(), report)};
        },
        [this, port = target.port, then](const Result<Finding> &finding) {
            Status status = finding ? finding->second.status : finding.failure();
            QStringList lines;
            if (finding && !finding->second.found.proven.empty()) {
                const auto &[display, measurement] = *finding;
                const Result<KeptCalibration> kept = keep(*display.model, measurement.found);
                status = kept ? status : kept.failure();
                lines << (kept ? kept->notice : std::nullopt).value_or(QString());
                lines << calibrationLimit(display).value_or(QString())
                      << (measurement.found.isVirtual ? virtualCalibrationNotice() : QString());
            }
            lines.prepend(
                port + ": "
                + (status ? tr("calibrated; burn your project again") : status.message()));
            lines.removeAll(QString());
            m_jobs.end(status ? DisplayJobs::Ending::Success : DisplayJobs::Ending::Failure,
                       lines.join('\n'));
            if (status && then)
                then();
        });
}

Result<KeptCalibration> CalibrationActions::keep(const Model &model, const MeasuredLayout &found)
{
    Result<KeptCalibration> kept = addCalibration(m_workspace.settings, model, found);
    m_workspace.project.setCalibrations(loadCalibrations(m_workspace.settings));
    return kept;
}

void CalibrationActions::show()
{
    const Model &model = m_workspace.project.model();
    const MeasuredLayouts layouts = loadCalibrations(m_workspace.settings);
    if (!layouts.contains(model.id)) {
        ask(&m_workspace.window, tr("No calibration is stored for the %1.").arg(model.name),
            QMessageBox::Ok);
        return;
    }
    const QString report = calibrationReport(model, layouts.at(model.id));
    const auto box = makeMessageBox(&m_workspace.window, report,
                                    QMessageBox::Close | QMessageBox::Save | QMessageBox::Reset);
    box->setIcon(QMessageBox::Information);
    box->button(QMessageBox::Save)->setText(tr("Copy"));
    box->button(QMessageBox::Reset)->setText(tr("Forget"));
    const int answer = box->exec();
    if (answer == QMessageBox::Save)
        QGuiApplication::clipboard()->setText(report);
    if (answer != QMessageBox::Reset)
        return;
    if (const Status forgotten = storeCalibration(m_workspace.settings, model, std::nullopt);
        !forgotten)
        m_workspace.activity.showOutcome(false, forgotten.message());
    m_workspace.project.setCalibrations(loadCalibrations(m_workspace.settings));
}

} // namespace edip
