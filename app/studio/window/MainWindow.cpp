#include "studio/window/MainWindow.h"

#include "canvas/themes/NewProject.h"
#include "edit/AssetLines.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/FindBar.h"
#include "editor/source/SourceEditor.h"
#include "formats/pictures/PictureFile.h"
#include "preview/simulator/Simulator.h"
#include "studio/design/AssetEditors.h"
#include "studio/design/CanvasFeature.h"
#include "studio/design/DesignLayout.h"
#include "studio/design/MapFeature.h"
#include "studio/editing/AssetFeature.h"
#include "studio/editing/CodeNavigation.h"
#include "studio/editing/CommandHelp.h"
#include "studio/editing/EditActions.h"
#include "studio/editing/TextsFeature.h"
#include "studio/files/DiskWatcher.h"
#include "studio/files/Exports.h"
#include "studio/files/FileActions.h"
#include "studio/files/Recovery.h"
#include "studio/files/StartPage.h"
#include "studio/link/LiveLink.h"
#include "studio/project/Project.h"
#include "studio/run/Debugger.h"
#include "studio/run/DisplayFeature.h"
#include "studio/run/SimulatorControls.h"
#include "studio/run/TestFeature.h"
#include "studio/window/ActivityBar.h"
#include "studio/window/DockLayout.h"
#include "studio/window/Menus.h"
#include "studio/window/Preferences.h"
#include "widgets/FusionStyle.h"
#include "widgets/Layouts.h"

#include <QCloseEvent>
#include <QCoreApplication>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QShortcut>

namespace edip {
namespace {

constexpr auto GeometryKey = "window/geometry";
constexpr auto LayoutKey = "window/layout";

} // namespace

struct MainWindow::Parts {
    Parts(MainWindow &window, QSettings &settings)
        : tabs(new EditorTabs(&window))
        , activity(new ActivityBar(&window))
        , project(*tabs, &window)
        , workspace{window, settings, *tabs, project, simulator, *activity, registry}
    {}

    EditorTabs *tabs;
    ActivityBar *activity;
    Project project;
    FindBar *findBar = new FindBar(*tabs, project);
    Simulator simulator;
    Registry registry;
    Workspace workspace;

    Preferences preferences{workspace};
    FileActions files{workspace};
    DiskWatcher watcher{workspace};
    Recovery recovery{workspace};
    DisplayFeature display{workspace};
    CommandHelp help{workspace};
    CodeNavigation navigation{workspace, *findBar};
    AssetFeature assets{workspace};
    LiveLink link{workspace};
    DesignLayout designLayout{workspace};
    CanvasFeature canvas{workspace};
    SimulatorControls controls{workspace, display.panel()};
    Debugger debugger{workspace, display.panel()};
    MapFeature map{workspace};
    TextsFeature texts{workspace};
    TestFeature tests{workspace};
};

MainWindow::MainWindow(QSettings &settings, const QStringList &files)
    : m_filesToOpen(files)
{
    useFusion(StyleChoice::WhereItIsTheDefault); // The panels take their icons from the style.
    m_parts = std::make_unique<Parts>(*this, settings);
    setWindowIcon(QPixmap::fromImage(*readPictureFile(":/icons/edip-studio.png")));
    setAcceptDrops(true);
    resize(QSize(1600, 940)
               .boundedTo(screen()->availableSize() - QSize(8, 40))
               .expandedTo({1000, 560}));
    QBoxLayout *column = columnOf({{m_parts->tabs, 1}, m_parts->findBar, m_parts->activity});
    column->setContentsMargins({});
    column->setSpacing(0);
    setCentralWidget(new QWidget);
    centralWidget()->setLayout(column);

    connectParts();

    // The project is built in the background while the menus and docks are made.
    if (files.value(0).endsWith(".kmc", Qt::CaseInsensitive)
        && m_parts->tabs->openFirstProject(files.front()))
        m_filesToOpen.removeFirst();
    else
        m_parts->tabs->startProject(plainProjectText(allModels().front()));

    const Workspace &workspace = m_parts->workspace;
    addOwnActions();
    addEditActions(workspace, *m_parts->findBar, m_parts->canvas.panel());
    addExportActions(workspace);
    addAssetEditors(workspace, m_parts->assets);
    m_parts->designLayout.followSourceActions();
    addMenus(workspace);
    addMainToolBar(workspace);
    widenForLargeDocks(workspace);
    arrangeDocks(workspace);
    restoreGeometry(settings.value(GeometryKey).toByteArray());
    restoreState(settings.value(LayoutKey).toByteArray());
    stackUnknownDocks(workspace, settings.value(LayoutKey).toByteArray());
}

void MainWindow::connectParts()
{
    const EditorTabs *tabs = m_parts->tabs;
    connect(tabs, &EditorTabs::titleChanged, this, &MainWindow::showTitle);
    connect(tabs, &EditorTabs::projectChanged, this, &MainWindow::closeStartPage);
    connect(tabs, &EditorTabs::projectChanged, m_parts->activity, &ActivityBar::dismiss);
    connect(tabs, &EditorTabs::sourcesChanged, m_parts->activity, &ActivityBar::dismiss);
    connect(tabs, &EditorTabs::editorAdded, this, [this](const SourceEditor *editor) {
        editor->viewport()->installEventFilter(this);
        closeStartPage();
    });
    connect(&m_parts->navigation, &CodeNavigation::assetRequested, &m_parts->assets,
            &AssetFeature::show);
    connect(&m_parts->assets, &AssetFeature::placingWanted, &m_parts->canvas,
            &CanvasFeature::placePicture);
    connect(&m_parts->map, &MapFeature::screenChosen, &m_parts->canvas, &CanvasFeature::show);
    connect(&m_parts->files, &FileActions::projectCreated, &m_parts->designLayout,
            &DesignLayout::showCanvas);
}

/// The widgets outlive the parts, and must have nothing more to tell them.
MainWindow::~MainWindow()
{
    m_parts->tabs->blockSignals(true); // Lets `destroyed` through, on which Qt itself relies.
    hide();
}

void MainWindow::addOwnActions()
{
    const Workspace &workspace = m_parts->workspace;
    workspace.addAction(ActionId::New, tr("Start &Page"), QKeySequence::New,
                        [this] { showStartPage(); });
    workspace.addAction(ActionId::Quit, tr("&Quit"), QKeySequence("Ctrl+Q"), [this] { close(); })
        ->setMenuRole(QAction::QuitRole);
    workspace.addAction(ActionId::NextPanel, tr("Next &Panel"), QKeySequence("Ctrl+F6"),
                        [workspace] { focusNextPanel(workspace); });
    workspace.addAction(ActionId::ResetLayout, tr("&Reset Layout"), {}, [this, workspace] {
        m_parts->designLayout.leave();
        arrangeDocks(workspace);
    });
    workspace
        .addAction(ActionId::About, tr("&About eDIP Studio"), {},
                   [this] {
                       QMessageBox::about(
                           this, tr("About eDIP Studio"),
                           tr("eDIP Studio %1\n\nAn IDE for ELECTRONIC ASSEMBLY's eDIP displays, "
                              "independent of their maker.\n"
                              "Free software under the GNU General Public License, version 3.")
                               .arg(QCoreApplication::applicationVersion()));
                   })
        ->setMenuRole(QAction::AboutRole);
}

void MainWindow::start()
{
    show();
    if (offerRecovery())
        return;
    if (m_filesToOpen.isEmpty() && m_parts->tabs->mainEditor()->path().isEmpty())
        showStartPage();
    for (const QString &path : std::exchange(m_filesToOpen, {}))
        open(path);
}

void MainWindow::open(const QString &path)
{
    m_parts->files.open(path);
}

bool MainWindow::offerRecovery()
{
    return m_parts->recovery.offer();
}

void MainWindow::showStartPage()
{
    if (m_startPage)
        return;
    FileActions &files = m_parts->files;
    auto *page = new StartPage(files.recentFiles(), this);
    connect(page, &StartPage::newProjectChosen, &files, &FileActions::createProject);
    connect(page, &StartPage::exampleChosen, &files, &FileActions::openExample);
    connect(page, &StartPage::fileChosen, &files, [&files](const QString &path) {
        path.isEmpty() ? files.askAndOpen() : files.open(path);
    });
    new QShortcut(Qt::Key_Escape, page, [this] { closeStartPage(); });
    m_startPage = page;
    page->setAutoFillBackground(true);
    resizeEvent(nullptr);
    page->show();
    page->setFocus();
    centralWidget()->setEnabled(false);
}

void MainWindow::closeStartPage()
{
    if (!m_startPage)
        return;
    m_startPage->hide();
    std::exchange(m_startPage, nullptr)->deleteLater();
    centralWidget()->setEnabled(true);
    m_parts->tabs->currentEditor()->setFocus();
}

void MainWindow::showTitle()
{
    // Doubling keeps a "[*]" in the file's name from being taken for the mark of a modified file.
    const EditorTabs &tabs = *m_parts->tabs;
    setWindowTitle(
        tr("%1[*] – eDIP Studio").arg(tabs.mainEditor()->displayName().replace("[*]", "[*][*]")));
    setWindowModified(std::ranges::any_of(tabs.editors(), &SourceEditor::isUnsaved));
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (m_parts->link.isBurning()) {
        m_parts->workspace.mention(tr("A burn is running. Let it finish, or cancel it."));
        event->ignore();
        return;
    }
    event->setAccepted(m_parts->tabs->confirmClosingAll());
    if (event->isAccepted())
        m_parts->designLayout.storeAndLeave();
    m_parts->workspace.settings.setValue(GeometryKey, saveGeometry());
    m_parts->workspace.settings.setValue(LayoutKey, saveState());
    m_parts->link.storeSettings();
}

void MainWindow::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        m_parts->watcher.checkSoon();
    QMainWindow::changeEvent(event);
}

void MainWindow::resizeEvent(QResizeEvent * /*event*/)
{
    if (m_startPage)
        m_startPage->setGeometry(rect().adjusted(
            0, menuBar()->isNativeMenuBar() ? 0 : menuBar()->sizeHint().height(), 0, 0));
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(event->mimeData()->hasUrls());
}

void MainWindow::dropEvent(QDropEvent *event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    for (const QUrl &url : event->mimeData()->urls()) {
        // Later, so that a question does not hold up the program that the file came from.
        QTimer::singleShot(0, this, [this, path = url.toLocalFile()] {
            if (isAssetFile(path))
                m_parts->assets.add(path, std::nullopt);
            else if (!path.isEmpty())
                open(path);
        });
    }
}

/// An editor would take a dropped file for its name.
bool MainWindow::eventFilter(QObject * /*watched*/, QEvent *event)
{
    const auto *drag = dynamic_cast<QDropEvent *>(event);
    if (!drag || !drag->mimeData()->hasUrls())
        return false;
    if (event->type() == QEvent::Drop)
        dropEvent(static_cast<QDropEvent *>(event));
    event->accept();
    return true;
}

} // namespace edip
