#pragma once

#include "map/ScreenMap.h"
#include "studio/Workspace.h"
#include "studio/workbench/BackgroundJob.h"

class QComboBox;
class QLabel;
class QListWidget;

namespace edip {

class MapView;

/// Keeps the screen map up with the project while its dock is in sight.
class MapFeature : public QObject
{
    Q_OBJECT

public:
    explicit MapFeature(const Workspace &workspace);

signals:
    void screenChosen(const edip::ObjectKey &macro, int page);

private:
    void refresh();
    void showMap(const ScreenMap &map);
    void exportPages();

    Workspace m_workspace;
    MapView *m_view;
    QListWidget *m_findings;
    QComboBox *m_pages = nullptr;
    QLabel *m_summary;
    bool m_isInSight = false;
    SharedResult m_mappedBuild;
    ScreenMap m_map;
    BackgroundJob m_mapping;
    BackgroundJob m_exporting;
};

} // namespace edip
