#pragma once

#include "compiler/Compiler.h"
#include "studio/project/BackgroundJob.h"
#include "studio/window/Workspace.h"

namespace edip {

class MapPanel;

/// Keeps the screen map up with the project while its dock is in sight.
class MapFeature : public QObject
{
    Q_OBJECT

public:
    explicit MapFeature(const Workspace &workspace);

signals:
    void screenChosen(const edip::ObjectKey &macro, int page);

private:
    MapPanel *makePanel();
    void refresh();
    void exportPages();

    Workspace m_workspace;
    LazyPanel<MapPanel> m_panel;
    bool m_isInSight = false;
    SharedResult m_mappedBuild;
    BackgroundJob m_mapping;
    BackgroundJob m_exporting;
};

} // namespace edip
