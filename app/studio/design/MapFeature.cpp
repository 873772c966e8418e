#include "studio/design/MapFeature.h"

#include "formats/pictures/PictureFile.h"
#include "insight/Lookup.h"
#include "preview/map/MapPanel.h"
#include "preview/map/MapView.h"
#include "studio/files/SaveDialog.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"
#include "widgets/Messages.h"

#include <QDir>
#include <QDockWidget>
#include <QMainWindow>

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
    , m_panel(workspace.addLazyDock(DockId::Map, tr("Screen Map"), [this] { return makePanel(); }))
{
    workspace.addAction(ActionId::ExportMap, tr("Export Screen &Map…"), {},
                        [this] { exportPages(); });
    connect(m_panel.dock(), &QDockWidget::visibilityChanged, this, [this](bool isVisible) {
        m_isInSight = isVisible;
        refresh();
    });
    connect(&workspace.project, &Project::settled, this, &MapFeature::refresh);
}

MapPanel *MapFeature::makePanel()
{
    auto *panel = new MapPanel(m_workspace.action(ActionId::ExportMap));
    connect(panel, &MapPanel::pageChosen, this, [this] {
        m_mappedBuild.reset();
        refresh();
    });
    connect(panel, &MapPanel::screenChosen, this, &MapFeature::screenChosen);
    connect(panel, &MapPanel::findingChosen, &m_workspace.project, &Project::goTo);
    return panel;
}

void MapFeature::refresh()
{
    const SharedResult build = m_workspace.project.lastGoodResult();
    if (!m_isInSight || std::exchange(m_mappedBuild, build) == build)
        return;
    m_panel->setPages(pagesOf(*build));
    if (!build->upload) {
        m_mapping.cancel();
        m_panel->showMap({});
        m_panel->showStatus(tr("The map needs a source without errors."));
        return;
    }
    m_panel->showStatus(tr("Pressing every key…"));
    m_mapping.start(
        [build, page = m_panel->page()](const std::atomic_bool &isCancelled) {
            return mapScreens(*build, page, {}, isCancelled);
        },
        [this](const ScreenMap &map) { m_panel->showMap(map); });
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
