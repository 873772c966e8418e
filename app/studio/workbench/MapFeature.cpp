#include "studio/workbench/MapFeature.h"

#include "formats/pictures/PictureFile.h"
#include "preview/map/MapView.h"
#include "studio/ActivityBar.h"
#include "studio/Project.h"
#include "studio/files/SaveDialog.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QComboBox>
#include <QDir>
#include <QDockWidget>
#include <QLabel>
#include <QListWidget>
#include <QMainWindow>
#include <QSplitter>
#include <QToolBar>

namespace edip {
namespace {

/// Each page after the first gets a file with its number.
QString pathForPage(const QString &path, int page)
{
    const QFileInfo file(path);
    return page == 0 ? path
                     : file.dir().filePath(file.completeBaseName() + "-page" + QString::number(page)
                                           + '.' + file.suffix());
}

} // namespace

MapFeature::MapFeature(const Workspace &workspace)
    : m_workspace(workspace)
    , m_view(new MapView)
    , m_findings(new QListWidget)
    , m_summary(makePlainLabel("mapSummary"))
{
    auto *bar = new QToolBar;
    m_pages = addChooser(*bar, "mapPage", tr("The page that is selected"));
    bar->addAction(workspace.addAction(ActionId::ExportMap, tr("Export Screen &Map…"), {},
                                       [this] { exportPages(); }));
    m_summary->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(m_summary);
    m_findings->setObjectName("mapFindings");
    m_findings->setAccessibleName(tr("Findings of the screen map"));
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_view);
    splitter->addWidget(m_findings);
    splitter->setSizes({500, 90});
    const QDockWidget *dock =
        workspace.addDock(DockId::Map, tr("Screen Map"), withToolBar(bar, splitter));

    connect(dock, &QDockWidget::visibilityChanged, this, [this](bool isVisible) {
        m_isInSight = isVisible;
        refresh();
    });
    connect(&workspace.project, &Project::settled, this, &MapFeature::refresh);
    connect(m_pages, &QComboBox::activated, this, [this] {
        m_mappedBuild.reset();
        refresh();
    });
    connect(m_view, &MapView::screenChosen, this, [this](int index) {
        emit screenChosen(ObjectKey(m_map.screens.at(index).macro), m_map.page);
    });
    const auto goToFinding = [this] {
        m_workspace.project.goTo(m_map.findings.at(m_findings->currentRow()).location);
    };
    connect(m_findings, &QListWidget::itemClicked, this, goToFinding);
    connect(m_findings, &QListWidget::itemActivated, this, goToFinding);
}

void MapFeature::refresh()
{
    const SharedResult build = m_workspace.project.lastGoodResult();
    if (!m_isInSight || std::exchange(m_mappedBuild, build) == build)
        return;
    showPages(*m_pages, pagesOf(*build));
    if (!build->upload) {
        m_mapping.cancel();
        showMap({});
        m_summary->setText(tr("The map needs a source without errors."));
        return;
    }
    m_summary->setText(tr("Pressing every key…"));
    m_mapping.start(
        [build, page = m_pages->currentData().toInt()](const std::atomic_bool &isCancelled) {
            return mapScreens(*build, page, {}, isCancelled);
        },
        [this](const ScreenMap &map) { showMap(map); });
}

void MapFeature::showMap(const ScreenMap &map)
{
    m_map = map;
    m_findings->clear();
    for (const MapFinding &finding : map.findings)
        m_findings->addItem(finding.message);
    m_findings->setHidden(map.findings.empty());
    m_view->showMap(map);
    const MapBudget budget;
    const QString summary = tr("Screens: %1 of at most %2. Presses: %3 of at most %4.")
                                .arg(map.screens.size())
                                .arg(budget.screens)
                                .arg(map.pressCount)
                                .arg(budget.presses);
    m_summary->setText(map.isComplete ? summary : tr("Incomplete. %1").arg(summary));
}

void MapFeature::exportPages()
{
    const SharedResult build = m_workspace.project.lastGoodResult();
    if (!build->upload) {
        m_workspace.mention(tr("The map needs a source without errors."));
        return;
    }
    const QString path = askWhereToSave(m_workspace, tr("Export Screen Map"), "map.png",
                                        tr("Pictures (*.png *.bmp *.ppm)"));
    if (path.isEmpty())
        return;
    for (const int page : pagesOf(*build)) {
        const QFileInfo file(pathForPage(path, page));
        if (page != 0 && file.exists()
            && ask(&m_workspace.window, tr("Replace %1?").arg(file.fileName()),
                   QMessageBox::Yes | QMessageBox::Cancel)
                   != QMessageBox::Yes)
            return;
    }
    const auto mapAll = [build](const std::atomic_bool &isCancelled) {
        std::vector<ScreenMap> maps;
        for (const int page : pagesOf(*build))
            maps.push_back(mapScreens(*build, page, {}, isCancelled));
        return maps;
    };
    m_exporting.start(mapAll, [this, path](const std::vector<ScreenMap> &maps) {
        QStringList names;
        for (const ScreenMap &map : maps) {
            MapView view;
            view.showMap(map);
            names.append(QFileInfo(pathForPage(path, map.page)).fileName());
            if (const Status saved = savePicture(view.picture(), pathForPage(path, map.page));
                !saved) {
                m_workspace.activity.showOutcome(false, names.back() + ": " + saved.message());
                return;
            }
        }
        m_workspace.activity.showOutcome(true, tr("Wrote %1").arg(names.join(", ")));
    });
}

} // namespace edip
