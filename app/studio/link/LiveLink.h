#pragma once

#include "studio/link/BurnActions.h"
#include "studio/link/CommandSender.h"
#include "studio/link/MirrorFeature.h"
#include "studio/link/PortServer.h"

class QToolBar;

namespace edip {

/// All in the window that has to do with a serial port.
class LiveLink : public QObject
{
    Q_OBJECT

public:
    explicit LiveLink(const Workspace &workspace);
    ~LiveLink() override;
    Q_DISABLE_COPY_MOVE(LiveLink)

    void addTo(QMenu &menu) const;
    void addTo(QToolBar &toolBar) const;
    QDockWidget *mirrorDock() const { return m_mirror.dock(); }
    QDockWidget *monitorDock() const { return m_monitorDock; }

    bool isBurning() const { return m_burning.burner().isBusy(); }
    void storeSettings() const;

private:
    void setServing(bool isServing);

    Workspace m_workspace;
    MonitorPanel *m_monitor;
    QDockWidget *m_monitorDock;
    LiveConnection m_connection;
    BurnActions m_burning;
    MirrorFeature m_mirror;
    CommandSender m_sender;
    PortServer m_server;
    QAction *m_serve;
};

} // namespace edip
