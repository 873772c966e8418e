#include "studio/workbench/TestFeature.h"

#include "editor/EditorTabs.h"
#include "editor/SourceEditor.h"
#include "preview/simulator/Simulator.h"
#include "studio/Project.h"
#include "studio/files/SaveDialog.h"
#include "widgets/PictureView.h"
#include "widgets/ToolWidgets.h"

#include <QDir>
#include <QDockWidget>
#include <QGridLayout>
#include <QInputDialog>
#include <QLabel>
#include <QListWidget>
#include <QMainWindow>
#include <QRegularExpression>
#include <QToolBar>

namespace edip {

TestFeature::TestFeature(const Workspace &workspace)
    : m_workspace(workspace)
    , m_record(workspace.addAction(ActionId::Record, tr("&Record a Test"), {},
                                   [this] { m_recording ? finishRecording() : startRecording(); }))
    , m_accept(workspace.addAction(ActionId::AcceptTest, tr("&Accept the New Result"), {},
                                   [this] { accept(); }))
    , m_list(new QListWidget)
    , m_verdict(makePlainLabel("verdict"))
    , m_pictures{new PictureView(tr("Expected")), new PictureView(tr("Now")),
                 new PictureView(tr("Difference"))}
{
    m_record->setCheckable(true);
    const QDockWidget *dock = workspace.addDock(DockId::Tests, tr("Tests"), makeContents());
    connect(dock, &QDockWidget::visibilityChanged, this, [this] {
        if (m_outcomes.empty())
            listTests();
    });
    connect(&workspace.tabs, &EditorTabs::projectChanged, this, [this] {
        dropRecording();
        m_running.cancel();
        listTests();
    });
    connect(m_list, &QListWidget::currentRowChanged, this, &TestFeature::showCurrent);
    connect(m_list, &QListWidget::itemActivated, this, [this] {
        const TestOutcome *outcome = currentOutcome();
        m_workspace.project.goTo(outcome && outcome->failure
                                     ? outcome->failure->location
                                     : SourceLocation{m_paths.at(m_list->currentRow()), 1});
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
}

QWidget *TestFeature::makeContents()
{
    auto *bar = new QToolBar;
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions({m_record,
                     m_workspace.addAction(ActionId::RunTests, tr("Run &Tests"),
                                           QKeySequence("Ctrl+T"), [this] { runAll(); }),
                     m_accept});
    m_list->setObjectName("testList");
    m_list->setAccessibleName(tr("Tests"));
    m_list->setMaximumWidth(26 * m_list->fontMetrics().averageCharWidth());
    auto *body = new QWidget;
    auto *grid = new QGridLayout(body);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(m_list, 0, 0, 2, 1);
    grid->addWidget(m_verdict, 0, 1, 1, 3);
    for (int column = 1; PictureView * picture : m_pictures) {
        grid->setColumnStretch(column, 1);
        grid->addWidget(picture, 1, column++);
    }
    m_pictures.back()->setObjectName("testDifference");
    grid->setRowStretch(1, 1);
    return withToolBar(bar, body);
}

QString TestFeature::testFolder() const
{
    return projectFolder(m_workspace) + "/tests";
}

void TestFeature::listTests()
{
    m_outcomes.clear();
    m_paths.clear();
    m_list->clear();
    if (!projectFolder(m_workspace).isEmpty()) {
        for (const QFileInfo &file :
             QDir(testFolder()).entryInfoList({"*.test"}, QDir::Files, QDir::Name)) {
            m_paths.append(file.filePath());
            m_list->addItem(file.completeBaseName());
        }
    }
    showCurrent();
}

void TestFeature::startRecording()
{
    SourceEditor &main = *m_workspace.tabs.mainEditor();
    m_record->setChecked(false);
    if (!m_workspace.project.result().upload) {
        m_workspace.mention(tr("Mend the errors in the source first."));
    } else if (!main.path().isEmpty() || m_workspace.tabs.saveAs(main)) {
        Simulator &simulator = m_workspace.simulator;
        simulator.load(m_workspace.project.result().upload.value());
        m_recording.emplace(simulator.display().machine().retained.pins,
                            simulator.timeline().pinnedPage());
        m_record->setChecked(true);
        m_workspace.showDock(DockId::Display);
        m_workspace.showDock(DockId::Tests);
        m_verdict->setText(tr("Recording. Use the display, then press the button again."));
    }
}

void TestFeature::dropRecording()
{
    if (std::exchange(m_recording, std::nullopt))
        m_verdict->setText(tr("The recording was dropped, since the display has started anew."));
    m_record->setChecked(false);
}

void TestFeature::finishRecording()
{
    static const QRegularExpression fitName(R"(^[^\\/:*?"<>|;.]+$)");
    const Recording recording = *std::exchange(m_recording, std::nullopt);
    const SharedResult build = m_workspace.project.lastGoodResult();
    listTests();
    QString question = tr("Name of the test:");
    QString name = "test" + QString::number(m_paths.size() + 1);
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
                : writeTestFiles(recording.files(path, build->upload.value()),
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
            m_verdict->setText(tr("Mend the errors in the source first."));
            return;
        }
        m_verdict->setText(tr("Running…"));
        m_running.start(
            [paths = m_paths, subject = TestSubject{*build.upload, build.symbols}](
                const std::atomic_bool &isCancelled) {
                std::vector<TestOutcome> outcomes;
                for (const QString &path : paths)
                    outcomes.push_back(runTest(path, subject, isCancelled));
                return outcomes;
            },
            [this, paths = m_paths](const std::vector<TestOutcome> &outcomes) {
                if (paths == m_paths)
                    showOutcomes(outcomes);
            });
    });
}

void TestFeature::showOutcomes(const std::vector<TestOutcome> &outcomes)
{
    m_outcomes = outcomes;
    int shown = 0;
    for (int row = m_list->count() - 1; row >= 0; --row) {
        const bool hasFailed = outcomes[row].failure.has_value();
        m_list->item(row)->setText((hasFailed ? "✗ " : "✓ ")
                                   + QFileInfo(m_paths[row]).completeBaseName());
        shown = hasFailed ? row : shown;
    }
    m_list->setCurrentRow(shown);
    showCurrent();
    if (auto *dock = m_workspace.dock(DockId::Tests); !m_pictures[1]->picture().isNull())
        m_workspace.window.resizeDocks(
            {dock}, {std::max(dock->height(), m_workspace.window.height() / 3)}, Qt::Vertical);
}

const TestOutcome *TestFeature::currentOutcome() const
{
    const int row = m_list->currentRow();
    return row >= 0 && row < std::ssize(m_outcomes) ? &m_outcomes[row] : nullptr;
}

void TestFeature::showCurrent()
{
    const TestOutcome none;
    const TestOutcome *current = currentOutcome();
    const TestOutcome &outcome = current ? *current : none;
    m_pictures[0]->setPicture(outcome.expected);
    m_pictures[1]->setPicture(outcome.actual);
    m_pictures[2]->setPicture(outcome.difference);
    m_accept->setEnabled(!outcome.corrections.empty());
    if (outcome.failure)
        m_verdict->setText(
            tr("Line %1: %2")
                .arg(QString::number(outcome.failure->location.line), outcome.failure->message));
    else if (!m_recording)
        m_verdict->setText(currentOutcome()    ? tr("Passed.")
                           : m_paths.isEmpty() ? tr("The project has no tests yet.")
                                               : QString());
}

/// A script that has been edited since it ran only runs again.
void TestFeature::accept()
{
    const QString path = m_paths.at(m_list->currentRow());
    const SourceEditor *editor = m_workspace.tabs.find(path);
    const Result<QByteArray> script = readFile(path);
    const TestOutcome &outcome = m_outcomes.at(m_list->currentRow());
    const bool isSame = script && *script == outcome.script && !(editor && editor->isUnsaved());
    if (const Status written =
            isSame ? writeTestFiles(outcome.corrections, projectFolder(m_workspace)) : Done{})
        runAll();
    else
        m_verdict->setText(written.message());
}

} // namespace edip
