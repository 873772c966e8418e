#pragma once

#include "host/PanelHost.h"
#include "studio/window/Workspace.h"

#include <QObject>

namespace edip {

class LiveConnection;
class ValuesPanel;

/// The Values panel, and the window as the host of a connected display. That display and the
/// simulator each have a runtime, and each follows the other's values, screen and language.
class ValuesFeature : public QObject
{
    Q_OBJECT

public:
    ValuesFeature(const Workspace &workspace, LiveConnection &connection);

private:
    void setHosting(bool isHosting);
    void followSimulator();
    void followDisplay(const SharedTables &tables, const PanelState &before,
                       const PanelState &after);

    Workspace m_workspace;
    LiveConnection &m_connection;
    QAction *m_wanders;
    QAction *m_hosts;
    LazyPanel<ValuesPanel> m_panel;

    // What the display's host has been given. The tables are null while there is none.
    SharedTables m_tables;
    PanelState m_state;
    bool m_isFollowingDisplay = false;
};

} // namespace edip
