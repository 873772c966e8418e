#pragma once

#include "studio/link/BurnActions.h"
#include "studio/link/CommandSender.h"
#include "studio/link/FirmwareChoice.h"
#include "studio/link/MirrorFeature.h"
#include "studio/link/PortServer.h"
#include "studio/link/ValuesFeature.h"

namespace edip {

/// All in the window that has to do with a serial port.
class LiveLink : public QObject
{
    Q_OBJECT

public:
    explicit LiveLink(const Workspace &workspace);
    ~LiveLink() override;
    Q_DISABLE_COPY_MOVE(LiveLink)

    bool isBurning() const { return m_jobs.isBusy(); }
    void storeSettings() const;

private:
    MonitorPanel *makeMonitor();
    void setServing(bool isServing);

    Workspace m_workspace;
    LazyPanel<MonitorPanel> m_monitor;
    LiveConnection m_connection;
    DisplayJobs m_jobs;
    BurnActions m_burning;
    FirmwareChoice m_firmware;
    MirrorFeature m_mirror;
    ValuesFeature m_values;
    CommandSender m_sender;
    PortServer m_server;
    QAction *m_serve;
};

} // namespace edip
