#include "studio/MainWindow.h"

#include "common/UserSettings.h"
#include "editor/EditorTabs.h"
#include "editor/HelpLabel.h"
#include "editor/SourceEditor.h"
#include "formats/Files.h"
#include "preview/SimulatorPanel.h"
#include "studio/ActivityBar.h"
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

} // namespace

MainWindow::MainWindow(QSettings &settings, QWidget *parent)
    : QMainWindow(parent)
    , m_settings(settings)
    , m_tabs(new EditorTabs(this))
    , m_project(*m_tabs)
    , m_panel(new SimulatorPanel(m_simulator, this))
    , m_problems(new ProblemList(this))
    , m_activity(new ActivityBar(this))
    , m_help(new HelpLabel(this))
    , m_position(new QLabel(this))
    , m_memory(new QLabel(this))
    , m_workspace{*this, settings, *m_tabs, m_project, m_simulator, *m_activity}
    , m_link(m_workspace)
{
    layOut();
    connectParts();
    restoreGeometry(settings.value(GeometryKey).toByteArray());
    restoreState(settings.value(LayoutKey).toByteArray());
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

    auto *centre = new QWidget;
    auto *column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_tabs, 1);
    column->addWidget(m_activity);
    setCentralWidget(centre);

    QDockWidget *problems = makeDock("problems", tr("Problems"), m_problems);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    QDockWidget *display = makeDock("display", tr("Display"), m_panel);
    addDockWidget(Qt::RightDockWidgetArea, display);
    splitDockWidget(display, m_link.mirrorDock(), Qt::Horizontal);
    m_link.mirrorDock()->hide();
    addDockWidget(Qt::BottomDockWidgetArea, problems);
    tabifyDockWidget(problems, m_link.monitorDock());
    problems->raise();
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
        m_simulator.load({&m_project.model()});
    });
    connect(&m_project, &Project::compiled, this, &MainWindow::showCompiled);
    connect(m_problems, &ProblemList::chosen, &m_project,
            qOverload<const SourceLocation &>(&Project::goTo));
}

void MainWindow::open(const QString &path)
{
    if (isUploadFileName(path)) {
        if (const std::optional<QString> mainFile =
                importUploadFile(path, this, loadCalibrations(m_settings)))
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

void MainWindow::showCompiled(const CompileResult &result)
{
    m_problems->showProblems(result.diagnostics);
    m_panel->setOutdated(!result.upload);
    if (result.upload) {
        m_simulator.update(*result.upload);
        m_memory->setText(describeMemoryUse(*result.upload));
    } else if (result.model && result.model != &m_simulator.display().model()) {
        m_simulator.load({result.model});
    }
    showCursorContext();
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
    if (m_link.isBurning()) {
        statusBar()->showMessage(tr("A burn is running. Let it finish, or cancel it."), 5000);
        event->ignore();
        return;
    }
    event->setAccepted(m_tabs->confirmClosingAll());
    m_settings.setValue(GeometryKey, saveGeometry());
    m_settings.setValue(LayoutKey, saveState());
    m_link.storeSettings();
}

void MainWindow::changeEvent(QEvent *event)
{
    // The user may come back from changing a picture or a font.
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        m_project.refresh();
    QMainWindow::changeEvent(event);
}

} // namespace edip
