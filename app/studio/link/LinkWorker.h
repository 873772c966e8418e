#pragma once

#include "link/Mirror.h"
#include "link/protocol/Connection.h"
#include "session/DisplayHost.h"
#include "session/monitor/LineMonitor.h"

#include <QDeadlineTimer>
#include <QTimer>

#include <atomic>

namespace edip {

/// Does all that happens on the line to a real display, in a thread of its own. Between jobs it
/// reads the mirror or polls, and after a failure it keeps trying to connect again.
class LinkWorker : public QObject
{
    Q_OBJECT

public:
    /// It gets a failure if there is no connection, and returns whether the line is still good.
    using Job = std::function<bool(const Result<Connection *> &)>;

    /// Work is cancelled once `epoch` has moved on from when it was ordered.
    explicit LinkWorker(const std::atomic<int> &epoch);
    ~LinkWorker() override { stopHosting(); } // NOLINT(bugprone-exception-escape)
    Q_DISABLE_COPY_MOVE(LinkWorker)

    /// Without a target, the port is open only during jobs.
    void stayConnectedTo(const std::optional<ConnectionTarget> &target);

    void run(const ConnectionTarget &target, int epoch, const Job &job);

    /// Is the display's host while it stays connected. Null tables end that.
    void setHosting(const SharedTables &tables, const PanelState &state);
    void followState(const SharedTables &tables, const PanelState &before, const PanelState &after);

    void setMirroring(bool isMirroring) { m_isMirroring = isMirroring; }

    /// Reads all afresh, but leaves the display alone for `delay`.
    void restartMirror(Milliseconds delay);

    void suggest(const QRect &area);
    void watch(const QList<QRect> &areas);

signals:
    void stateChanged(const QString &text);
    void displayFound(const edip::DisplayIdentity &display);
    void mirrorStarted(edip::PixelFormat format, QSize size);
    void patchRead(const edip::MirrorPatch &patch);
    void eventsArrived(const QByteArray &bytes);
    void fitFound(bool fits);

    /// By a finger on the display.
    void panelChanged(const edip::SharedTables &tables, const edip::PanelState &before,
                      const edip::PanelState &after);

    void monitored(const QList<edip::MonitorEntry> &entries, const QString &pendingText);

private:
    Result<Connection *> connectTo(const ConnectionTarget &target);
    void step();
    Status host(ProtocolClient &client);
    void stopHosting();
    void reportTrouble(const QString &port, const QString &cause);
    Result<Milliseconds> readMirror(Connection &connection);

    const std::atomic<int> &m_epoch;
    int m_workEpoch = 0;
    std::optional<ConnectionTarget> m_wantedTarget;
    ConnectionTarget m_openTarget;
    std::optional<int> m_lastBaud;
    std::unique_ptr<Connection> m_connection;
    bool m_isLost = false; ///< The connection broke off, and has not come back yet.
    std::optional<LineMonitor> m_monitor;
    std::optional<DisplayHost> m_host;
    QByteArray m_eventsForHost;
    bool m_isMirroring = false;
    std::optional<Mirror> m_mirror;
    QList<QRect> m_watchedAreas;
    QDeadlineTimer m_mirrorDelay;
    QTimer *m_stepper;
};

} // namespace edip
