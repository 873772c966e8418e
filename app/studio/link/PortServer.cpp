#include "studio/link/PortServer.h"

#include "link/line/Posix.h"
#include "preview/simulator/Simulator.h"
#include "session/virtual/VirtualCable.h"

namespace edip {

PortServer::PortServer(Simulator &simulator)
    : m_simulator(simulator)
{
    connect(&simulator, &Simulator::transmitted, this, [this](const QByteArray &bytes) {
        {
            const std::scoped_lock lock(m_mutex);
            m_outgoing += bytes;
        }
        m_wakeUp.notify_one();
        hear({Traffic::Direction::ToHost, bytes});
    });
    connect(&m_ticker, &QTimer::timeout, this, [this] { hear({}); });
}

void PortServer::start(const ServingOptions &options)
{
    m_pool.waitForDone();
    m_shouldStop = false;
    m_outgoing.clear();
    m_monitor.emplace(m_simulator.display().model(), options.traits.protocol);
    m_clock.start();
    m_ticker.start(Milliseconds(250));
    m_simulator.attachHost(options.traits);
    m_pool.start([this, options, model = &m_simulator.display().model()] {
        const Status status = serve(*model, options);
        QMetaObject::invokeMethod(this, [this, status, name = options.port.name] {
            m_ticker.stop();
            m_simulator.attachHost(std::nullopt);
            emit stopped(status ? QString() : name + ": " + status.message());
        });
    });
}

void PortServer::stop()
{
    const std::scoped_lock lock(m_mutex);
    m_shouldStop = true;
}

Status PortServer::serve(const Model &model, const ServingOptions &options)
{
    constexpr Milliseconds Tick{10};
    const auto line =
        options.makesPort ? openPseudoTerminal(options.port.name) : openSerialPort(options.port);
    if (!line)
        return line.failure();
    QMetaObject::invokeMethod(this, [this, options] { emit listening(options.port.name); });
    VirtualCable cable(model, options.traits);
    while (true) {
        const Result<QByteArray> received = (*line)->read(cable.timeUntilDue((*line)->now(), Tick));
        if (!received)
            return received.failure();
        std::unique_lock lock(m_mutex);
        if (!received->isEmpty()) {
            QMetaObject::invokeMethod(this, [this, bytes = *received] {
                hear({Traffic::Direction::ToDisplay, bytes});
                m_simulator.receive(bytes);
            });

            // The host is most likely waiting for an ACK.
            m_wakeUp.wait_for(lock, Tick, [this] { return !m_outgoing.isEmpty(); });
        }
        if (m_shouldStop)
            return Done{};
        const QByteArray outgoing = std::exchange(m_outgoing, {});
        lock.unlock();
        const QByteArray answer = cable.carry(*received, outgoing, (*line)->now());
        if (Status written = answer.isEmpty() ? Done{} : (*line)->write(answer); !written)
            return written;
    }
}

void PortServer::hear(const Traffic &traffic)
{
    if (!m_monitor)
        return;
    const QList<MonitorEntry> entries = m_monitor->hear(traffic, Milliseconds(m_clock.elapsed()));
    for (const MonitorEntry &entry : entries) {
        if (entry.isTaken)
            emit m_simulator.commanded(entry.bytes, entry.text);
    }
    if (!entries.isEmpty())
        emit monitored(entries, m_monitor->pendingText());
}

} // namespace edip
