#pragma once

#include "emulator/DisplayTraits.h"
#include "link/line/SerialTransport.h"
#include "session/monitor/LineMonitor.h"

#include <QElapsedTimer>
#include <QThreadPool>
#include <QTimer>

#include <condition_variable>

namespace edip {

class Simulator;

struct ServingOptions {
    PortSettings port;
    bool makesPort = false; ///< Then the port's name is that of a link to a new pseudo-terminal.
    DisplayTraits traits;
};

/// Puts the simulator at the end of a serial port, for the user's own host to drive.
class PortServer : public QObject
{
    Q_OBJECT

public:
    explicit PortServer(Simulator &simulator);
    ~PortServer() override { stop(); }
    Q_DISABLE_COPY_MOVE(PortServer)

    void start(const ServingOptions &options);

    /// Later, stopped() follows.
    void stop();

signals:
    void listening(const QString &port);

    /// `problem` is empty after stop().
    void stopped(const QString &problem);
    void monitored(const QList<edip::MonitorEntry> &entries, const QString &pendingText);

private:
    Status serve(const Model &model, const ServingOptions &options);
    void hear(const Traffic &traffic);

    Simulator &m_simulator;
    std::optional<LineMonitor> m_monitor;
    QElapsedTimer m_clock;
    QTimer m_ticker; ///< Lets the monitor notice that the line is quiet.

    std::mutex m_mutex; ///< For the next two.
    QByteArray m_outgoing;
    bool m_shouldStop = false;
    std::condition_variable m_wakeUp;

    QThreadPool m_pool; ///< Last, so that it waits for the thread before the rest goes.
};

} // namespace edip
