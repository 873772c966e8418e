#include "studio/run/TestFeature.h"

#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "preview/simulator/Simulator.h"
#include "preview/testing/TestPanel.h"
#include "studio/files/SaveDialog.h"
#include "studio/project/Project.h"

#include <QAction>
#include <QDir>
#include <QDockWidget>
#include <QInputDialog>
#include <QMainWindow>
#include <QRegularExpression>

namespace edip {

TestFeature::TestFeature(const Workspace &workspace)
    : m_workspace(workspace)
    , m_record(workspace.addToggle(ActionId::Record, tr("&Record a Test")))
    , m_panel(workspace.addLazyDock(DockId::Tests, tr("Tests"), [this] { return makePanel(); }))
{
    workspace.addAction(ActionId::RunTests, tr("Run &Tests"), QKeySequence("Ctrl+T"),
                        [this] { runAll(); });
    workspace.addAction(ActionId::AcceptTest, tr("&Accept the New Result"), {},
                        [this] { accept(); });
    connect(m_record, &QAction::triggered, this,
            [this] { m_recording ? finishRecording() : startRecording(); });
    connect(m_panel.dock(), &QDockWidget::visibilityChanged, this, [this] {
        if (m_panel.isMade() && !m_panel->hasOutcomes())
            listTests();
    });
    connect(&workspace.tabs, &EditorTabs::projectChanged, this, [this] {
        dropRecording();
        m_running.cancel();
        if (m_panel.isMade())
            listTests();
    });

    const Timeline *timeline = &workspace.simulator.timeline();
    connect(timeline, &Timeline::restarted, this, &TestFeature::dropRecording);
    connect(timeline, &Timeline::timePassed, this, [this](Milliseconds duration) {
        if (m_recording)
            m_recording->pass(duration);
    });
    connect(timeline, &Timeline::stimulated, this, [this](const Stimulus &stimulus) {
        if (m_recording)
            m_recording->add(stimulus);
    });
    connect(timeline, &Timeline::valueSet, this, [this, timeline](int value) {
        if (m_recording)
            m_recording->set(timeline->host()->values().at(value),
                             timeline->host()->content(value));
    });
    connect(timeline, &Timeline::sampleAdded, this, [this, timeline](int value) {
        if (m_recording)
            m_recording->addSample(timeline->host()->values().at(value));
    });
    connect(timeline, &Timeline::rowsSet, this, [this, timeline](int value, int count) {
        if (m_recording)
            m_recording->setRows(timeline->host()->values().at(value), count);
    });
    connect(&workspace.simulator, &Simulator::commanded, this,
            [this](const QByteArray &bytes, const QString &meaning) {
                if (m_recording)
                    m_recording->addFromHost(bytes, meaning);
            });
}

TestPanel *TestFeature::makePanel()
{
    auto *panel = new TestPanel({m_record, m_workspace.action(ActionId::RunTests),
                                 m_workspace.action(ActionId::AcceptTest)});
    connect(panel, &TestPanel::placeChosen, &m_workspace.project, &Project::goTo);
    return panel;
}

/// The simulator runs that build, and so has its tables.
TestSubject TestFeature::subjectOf(const CompileResult &build) const
{
    return {build.upload.value(),
            build.symbols,
            build.assets,
            {build.panel.has_value(), m_workspace.simulator.timeline().tables()}};
}

QString TestFeature::testFolder() const
{
    return projectFolder(m_workspace) + "/tests";
}

void TestFeature::listTests()
{
    QStringList paths;
    if (!projectFolder(m_workspace).isEmpty()) {
        for (const QFileInfo &file :
             QDir(testFolder()).entryInfoList({"*.test"}, QDir::Files, QDir::Name))
            paths.append(file.filePath());
    }
    m_panel->setPaths(paths);
}

void TestFeature::startRecording()
{
    SourceEditor &main = *m_workspace.tabs.mainEditor();
    m_record->setChecked(false);
    if (!m_workspace.project.result().upload) {
        m_workspace.mention(tr("Mend the errors in the source first."));
    } else if (!main.path().isEmpty() || m_workspace.tabs.saveAs(main)) {
        Simulator &simulator = m_workspace.simulator;
        simulator.load(m_workspace.project.result().upload.value(), simulator.timeline().tables());
        m_recording.emplace(simulator.display().machine().retained.pins,
                            simulator.timeline().pinnedPage());
        m_record->setChecked(true);
        m_workspace.showDock(DockId::Display);
        m_workspace.showDock(DockId::Tests);
        m_panel->showMessage(tr("Recording. Use the display, then press the button again."));
    }
}

void TestFeature::dropRecording()
{
    if (std::exchange(m_recording, std::nullopt))
        m_panel->showMessage(tr("The recording was dropped, since the display has started anew."));
    m_record->setChecked(false);
}

void TestFeature::finishRecording()
{
    static const QRegularExpression fitName(R"(^[^\\/:*?"<>|;.]+$)");
    const Recording recording = *std::exchange(m_recording, std::nullopt);
    const SharedResult build = m_workspace.project.lastGoodResult();
    listTests();
    QString question = tr("Name of the test:");
    QString name = "test" + QString::number(m_panel->paths().size() + 1);
    for (bool isAnswered = false;;) {
        name = QInputDialog::getText(&m_workspace.window, tr("Test"), question, QLineEdit::Normal,
                                     name, &isAnswered)
                   .trimmed();
        const QString path = testFolder() + '/' + name + ".test";
        if (!isAnswered)
            return;
        const Status saved =
            !fitName.match(name).hasMatch() ? Failure{tr("That is no name for a file.")}
            : QFileInfo::exists(path) || QFileInfo::exists(testFolder() + '/' + name)
                ? Failure{tr("That name is taken.")}
                : writeTestFiles(recording.files(path, subjectOf(*build)),
                                 projectFolder(m_workspace));
        if (saved)
            break;
        question = "<p>" + saved.message().toHtmlEscaped() + "<p>" + tr("Name of the test:");
    }
    runAll();
}

void TestFeature::runAll()
{
    m_workspace.showDock(DockId::Tests);
    listTests();
    for (SourceEditor *editor : m_workspace.tabs.editors()) {
        if (editor->path().endsWith(".test") && editor->isUnsaved()
            && !m_workspace.tabs.save(*editor))
            return;
    }
    m_workspace.project.whenCurrent([this] {
        const CompileResult &build = m_workspace.project.result();
        if (!build.upload) {
            m_panel->showMessage(tr("Mend the errors in the source first."));
            return;
        }
        m_panel->showMessage(tr("Running…"));
        m_running.start(
            [paths = m_panel->paths(),
             subject = subjectOf(build)](const std::atomic_bool &isCancelled) {
                std::vector<TestOutcome> outcomes;
                for (const QString &path : paths)
                    outcomes.push_back(runTest(path, subject, isCancelled));
                return outcomes;
            },
            [this, paths = m_panel->paths()](const std::vector<TestOutcome> &outcomes) {
                if (paths == m_panel->paths())
                    showOutcomes(outcomes);
            });
    });
}

void TestFeature::showOutcomes(const std::vector<TestOutcome> &outcomes)
{
    m_panel->showOutcomes(outcomes);

    // Pictures need room.
    if (const TestOutcome *shown = m_panel->currentOutcome(); shown && !shown->actual.isNull()) {
        QDockWidget *dock = m_workspace.dock(DockId::Tests);
        m_workspace.window.resizeDocks(
            {dock}, {std::max(dock->height(), m_workspace.window.height() / 3)}, Qt::Vertical);
    }
}

/// A script that has been edited since it ran only runs again.
void TestFeature::accept()
{
    const TestOutcome *outcome = m_panel->currentOutcome();
    if (!outcome)
        return;
    const QString path = m_panel->currentPath();
    const SourceEditor *editor = m_workspace.tabs.find(path);
    const Result<QByteArray> script = readFile(path);
    const bool isSame = script && *script == outcome->script && !(editor && editor->isUnsaved());
    if (const Status written =
            isSame ? writeTestFiles(outcome->corrections, projectFolder(m_workspace)) : Done{})
        runAll();
    else
        m_panel->showMessage(written.message());
}

} // namespace edip
