#include "studio/MainWindow.h"

#include "editor/EditorTabs.h"
#include "editor/HelpLabel.h"
#include "editor/SourceEditor.h"
#include "formats/Files.h"
#include "preview/SimulatorPanel.h"
#include "studio/ActivityBar.h"
#include "studio/PortChooser.h"
#include "studio/ProblemList.h"
#include "studio/UploadImport.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace edip {
namespace {

constexpr auto GeometryKey = "window/geometry";
constexpr auto LayoutKey = "window/layout";

QDockWidget *makeDock(const QString &name, const QString &title, QWidget *contents)
{
    auto *dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetFloatable);
    dock->setWidget(contents);
    return dock;
}

} // namespace

MainWindow::MainWindow(QSettings &settings, QWidget *parent)
    : QMainWindow(parent)
    , m_settings(settings)
    , m_tabs(new EditorTabs(this))
    , m_project(*m_tabs)
    , m_panel(new SimulatorPanel(m_simulator, this))
    , m_problems(new ProblemList(this))
    , m_activity(new ActivityBar(this))
    , m_ports(new PortChooser(this))
    , m_help(new HelpLabel(this))
    , m_position(new QLabel(this))
    , m_memory(new QLabel(this))
{
    layOut();
    connectParts();
    restoreGeometry(settings.value(GeometryKey).toByteArray());
    restoreState(settings.value(LayoutKey).toByteArray());
    m_ports->restore(settings);
    startNewProject();
}

void MainWindow::layOut()
{
    setWindowIcon(QIcon(":/icons/edip-studio.png"));
    resize(1280, 700);

    QToolBar *toolBar = addToolBar(tr("Tool bar"));
    toolBar->setObjectName("toolBar");
    toolBar->setMovable(false);
    toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolBar->setIconSize({16, 16});
    addFileMenu(*toolBar);
    addEditMenu();
    addDisplayMenu(*toolBar);
    addHelpMenu();
    toolBar->addWidget(m_ports);

    auto *centre = new QWidget;
    auto *column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_tabs, 1);
    column->addWidget(m_activity);
    setCentralWidget(centre);

    QDockWidget *problems = makeDock("problems", tr("Problems"), m_problems);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    addDockWidget(Qt::RightDockWidgetArea, makeDock("display", tr("Display"), m_panel));
    addDockWidget(Qt::BottomDockWidgetArea, problems);
    resizeDocks({problems}, {8 * fontMetrics().lineSpacing()}, Qt::Vertical);

    statusBar()->addWidget(m_help, 1);
    statusBar()->addPermanentWidget(m_position);
    toolBar->addWidget(m_memory);
    m_memory->setMargin(4);
}

void MainWindow::connectParts()
{
    connect(m_tabs, &EditorTabs::cursorChanged, this, &MainWindow::showCursorContext);
    connect(m_tabs, &EditorTabs::titleChanged, this, &MainWindow::showTitle);
    connect(m_tabs, &EditorTabs::sourcesChanged, m_activity, &ActivityBar::dismiss);
    connect(m_tabs, &EditorTabs::projectChanged, this, [this] {
        m_activity->dismiss();
        m_simulator.load(m_project.model(), {});
    });
    connect(&m_project, &Project::compiled, this, &MainWindow::showCompiled);
    connect(&m_project, &Project::buildFinished, this, &MainWindow::finishBuild);
    connect(m_problems, &ProblemList::chosen, &m_project, &Project::goTo);

    connect(m_activity, &ActivityBar::cancelRequested, &m_burner, &Burner::cancel);
    connect(&m_burner, &Burner::started, this, [this] { m_activity->showProgress({}); });
    connect(&m_burner, &Burner::progressed, m_activity, &ActivityBar::showProgress);
    connect(&m_burner, &Burner::builtInDisplayBurnt, &m_simulator, &Simulator::load);
    connect(&m_burner, &Burner::finished, this, [this](bool hasSucceeded, const QString &message) {
        m_activity->showOutcome(hasSucceeded, (message + '\n' + m_writeFailure).trimmed());
        m_project.refresh(); // The source may have changed meanwhile.
    });
}

void MainWindow::open(const QString &path)
{
    if (isUploadFileName(path)) {
        if (const std::optional<QString> mainFile = importUploadFile(path, this))
            m_tabs->openProject(*mainFile);
        return;
    }
    const SourceEditor *main = m_tabs->mainEditor();
    const bool hasProject = !main->path().isEmpty() || main->isModified();
    if (hasProject && !path.endsWith(".kmc", Qt::CaseInsensitive))
        m_tabs->openFile(path);
    else
        m_tabs->openProject(path);
}

void MainWindow::startNewProject()
{
    m_tabs->startProject(
        QString::fromUtf8(*readFile(":/templates/eDIP240-7.kmc")).replace('\n', "\r\n"));
}

void MainWindow::build()
{
    m_burnsAfterBuild = false;
    if (!m_tabs->mainEditor()->path().isEmpty() || m_tabs->saveAs(*m_tabs->mainEditor()))
        m_project.build();
}

void MainWindow::buildAndBurn()
{
    m_burnsAfterBuild = m_project.build();
}

void MainWindow::showCompiled(const CompileResult &result)
{
    m_problems->showProblems(result.diagnostics);
    m_panel->setOutdated(!result.upload);
    if (result.upload) {
        m_simulator.update(*result.model, result.upload->memory);
        m_memory->setText(describeMemoryUse(*result.upload));
    } else if (result.model && result.model != &m_simulator.display().model()) {
        m_simulator.load(*result.model, {});
    }
    showCursorContext();
}

void MainWindow::finishBuild(const CompileResult &result, const QString &writeFailure)
{
    if (!result.upload) {
        const auto first =
            std::ranges::find(result.diagnostics, Severity::Error, &Diagnostic::severity);
        m_project.goTo(first->location);
        m_activity->showOutcome(false,
                                tr("The project has errors. The first: %1").arg(first->text()));
    } else if (m_burnsAfterBuild) {
        m_writeFailure = writeFailure;
        m_burner.start(
            {*result.upload, m_ports->port(), {.busAddress = result.transfer.busAddress}});
    } else if (writeFailure.isEmpty()) {
        m_activity->showOutcome(true, tr("Wrote %1").arg(QFileInfo(result.uploadPath).fileName()));
    } else {
        m_activity->showOutcome(false, writeFailure);
    }
}

void MainWindow::showCursorContext()
{
    const SourceEditor *editor = m_tabs->currentEditor();
    if (!editor)
        return;
    const int column = editor->cursorColumn();
    m_help->showHelp(helpForLine(editor->cursorLineText(), column, m_project.model()));
    m_position->setText(QString("%1:%2   %3")
                            .arg(editor->cursorLine())
                            .arg(column + 1)
                            .arg(encodingName(editor->encoding())));
}

void MainWindow::showTitle()
{
    // Doubling keeps a "[*]" in the file's name from being taken for the mark of a modified file.
    setWindowTitle(tr("%1[*] – eDIP Studio")
                       .arg(m_tabs->mainEditor()->displayName().replace("[*]", "[*][*]")));
    setWindowModified(std::ranges::any_of(m_tabs->editors(), &SourceEditor::isModified));
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (m_burner.isBusy()) {
        statusBar()->showMessage(tr("A burn is running. Let it finish, or cancel it."), 5000);
        event->ignore();
        return;
    }
    event->setAccepted(m_tabs->confirmClosingAll());
    m_settings.setValue(GeometryKey, saveGeometry());
    m_settings.setValue(LayoutKey, saveState());
    m_ports->store(m_settings);
}

void MainWindow::changeEvent(QEvent *event)
{
    // The user may come back from changing a picture or a font.
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        m_project.refresh();
    QMainWindow::changeEvent(event);
}

} // namespace edip
