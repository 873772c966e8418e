#include "studio/link/BurnActions.h"

#include "editor/EditorTabs.h"
#include "editor/SourceEditor.h"
#include "link/Calibration.h"
#include "preview/simulator/Simulator.h"
#include "session/UserSettings.h"
#include "studio/ActivityBar.h"
#include "studio/Project.h"
#include "studio/link/PortChooser.h"
#include "widgets/Messages.h"

#include <QAction>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMainWindow>
#include <QPushButton>

namespace edip {

BurnActions::BurnActions(const Workspace &workspace, LiveConnection &connection)
    : m_workspace(workspace)
    , m_connection(connection)
    , m_burner(connection.link(), workspace.window)
    , m_build(workspace.addAction(ActionId::Build, tr("Build &Upload File"), Qt::Key_F7,
                                  [this] { build(Goal::Build); }))
    , m_burn(workspace.addAction(ActionId::Burn, tr("Build and &Burn"), Qt::Key_F5,
                                 [this] { build(Goal::Burn); }))
    , m_burnAll(workspace.addAction(ActionId::BurnAll, tr("Burn &Everything"),
                                    QKeySequence("Shift+F5"), [this] { build(Goal::BurnAll); }))
    , m_calibrate(
          workspace.addAction(ActionId::Calibrate, tr("C&alibrate…"), {}, [this] { calibrate(); }))
{
    workspace.addAction(ActionId::ShowCalibration, tr("Show Calibratio&n…"), {},
                        [this] { showCalibration(); });
    m_build->setIconText(tr("Build"));
    m_burn->setIconText(tr("Burn"));
    ActivityBar &activity = workspace.activity;
    workspace.project.setCalibrations(loadCalibrations(workspace.settings));
    connect(&workspace.project, &Project::buildFinished, this, &BurnActions::finishBuild);
    connect(&activity, &ActivityBar::cancelRequested, &m_burner, &Burner::cancel);
    connect(&m_burner, &Burner::started, this, [this] { setBusy(true); });
    connect(&m_burner, &Burner::progressed, &activity, &ActivityBar::showProgress);
    connect(&m_burner, &Burner::calibrated, this, &BurnActions::keepCalibration);
    connect(&m_burner, &Burner::burnt, &workspace.simulator, &Simulator::load);
    connect(&m_burner, &Burner::finished, this, [this](bool hasSucceeded, const QString &message) {
        setBusy(false);
        m_remarks.prepend(message);
        m_workspace.activity.showOutcome(!std::exchange(m_missesItsDisplay, false) && hasSucceeded,
                                         std::exchange(m_remarks, {}).join('\n').trimmed());
        m_workspace.project.refresh(); // The source may have changed meanwhile.
    });
}

void BurnActions::setBusy(bool isBusy)
{
    for (QAction *action : {m_build, m_burn, m_burnAll, m_calibrate, m_connection.connectAction()})
        action->setEnabled(!isBusy);
    m_connection.chooser().setEnabled(!isBusy);
    if (isBusy)
        m_workspace.activity.showWaiting(tr("Connecting…"));
}

void BurnActions::build(Goal goal)
{
    m_goal = goal;
    SourceEditor &main = *m_workspace.tabs.mainEditor();
    if (goal != Goal::Build || !main.path().isEmpty() || m_workspace.tabs.saveAs(main))
        m_workspace.project.build();
}

void BurnActions::finishBuild(const CompileResult &result, const QString &writeFailure)
{
    ActivityBar &activity = m_workspace.activity;
    if (!result.upload) {
        const auto first =
            std::ranges::find(result.diagnostics, Severity::Error, &Diagnostic::severity);
        m_workspace.project.goTo(first->location);
        activity.showOutcome(false, tr("The project has errors. The first: %1").arg(first->text()));
    } else if (m_goal != Goal::Build) {
        const auto target = m_connection.chosenTarget();
        m_remarks = {writeFailure};
        m_missesItsDisplay = !target;
        if (!target)
            m_remarks.prepend(tr("No real display was burnt: %1.").arg(target.message()));
        m_burner.start({*result.upload, result.standIns, result.layoutBasis == LayoutBasis::Guess,
                        target ? *target : std::nullopt, m_goal == Goal::BurnAll,
                        m_goal != Goal::BurnAfterCalibration});
    } else if (writeFailure.isEmpty()) {
        activity.showOutcome(true, tr("Wrote %1").arg(QFileInfo(result.uploadPath).fileName()));
    } else {
        activity.showOutcome(false, writeFailure);
    }
}

void BurnActions::calibrate()
{
    const auto target = m_connection.chosenTarget();
    if (!target || !*target) {
        m_workspace.activity.showOutcome(
            false,
            target ? tr("Choose the display's port in the tool bar first.") : target.message());
    } else if (ask(&m_workspace.window,
                   tr("Calibrating measures where a colour display looks for macros, pictures and "
                      "strings. It erases the project and the fonts in the display. Go on?"),
                   QMessageBox::Yes | QMessageBox::Cancel)
               == QMessageBox::Yes) {
        m_burner.calibrate(**target);
    }
}

void BurnActions::keepCalibration(const Model &model, const MeasuredLayout &layout, bool wantsBurn)
{
    if (const Status stored = storeCalibration(m_workspace.settings, model, layout); !stored)
        ask(&m_workspace.window, stored.message(), QMessageBox::Ok);
    m_workspace.project.setCalibrations(loadCalibrations(m_workspace.settings));
    if (wantsBurn)
        build(Goal::BurnAfterCalibration);
}

void BurnActions::showCalibration()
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
