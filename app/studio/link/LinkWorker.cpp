#include "studio/link/LinkWorker.h"

namespace edip {
namespace {

constexpr Milliseconds RetryInterval{1000};
constexpr Milliseconds PollInterval{30};

/// Keeps a line that is as quick as a pseudo-terminal from taking a whole core.
constexpr Milliseconds SweepInterval{5};

Result<Milliseconds> pollEvents(ProtocolClient &client)
{
    const Result<QByteArray> events = client.poll();
    if (!events)
        return events.failure();
    client.setAside(*events);
    return events->isEmpty() ? PollInterval : Milliseconds(0);
}

} // namespace

LinkWorker::LinkWorker(const std::atomic<int> &epoch)
    : m_epoch(epoch)
    , m_stepper(new QTimer(this))
{
    m_stepper->setSingleShot(true);
    connect(m_stepper, &QTimer::timeout, this, &LinkWorker::step);
}

void LinkWorker::stayConnectedTo(const std::optional<ConnectionTarget> &target)
{
    m_wantedTarget = target;
    m_isLost = false;
    if (target != m_openTarget) {
        stopHosting();
        m_connection.reset();
    }
    if (target && !m_connection)
        emit stateChanged(tr("Connecting to %1…").arg(target->port));
    else if (!target)
        emit stateChanged({});
    m_stepper->start(0);
}

void LinkWorker::run(const ConnectionTarget &target, int epoch, const Job &job)
{
    m_workEpoch = epoch;
    if (m_host && m_connection && !m_host->pause(m_connection->client()))
        m_connection.reset();
    if (!job(connectTo(target)) || !m_wantedTarget)
        m_connection.reset();
    m_stepper->start(0);
}

void LinkWorker::setHosting(const SharedTables &tables, const PanelState &state)
{
    stopHosting();
    if (tables)
        m_host.emplace(tables, state);
}

void LinkWorker::stopHosting()
{
    if (m_host && m_connection && !m_host->leave(m_connection->client()))
        m_connection.reset();
    m_host.reset();
    m_eventsForHost.clear();
}

void LinkWorker::followState(const SharedTables &tables, const PanelState &before,
                             const PanelState &after)
{
    if (m_host && m_host->host().tables() == tables)
        m_host->host().follow(before, after);
}

Status LinkWorker::host(ProtocolClient &client)
{
    const PanelState before = m_host->host().state();
    const bool wasUnknown = m_host->fit() == DisplayHost::Fit::Unknown;
    Status status = m_host->exchange(client, std::exchange(m_eventsForHost, {}));
    if (wasUnknown && status)
        emit fitFound(m_host->fit() == DisplayHost::Fit::Fits);
    if (const PanelState after = m_host->host().state(); after != before)
        emit panelChanged(m_host->host().tables(), before, after);
    return status;
}

void LinkWorker::restartMirror(Milliseconds delay)
{
    m_mirror.reset();
    m_mirrorDelay.setRemainingTime(delay);
}

void LinkWorker::suggest(const QRect &area)
{
    if (m_mirror)
        m_mirror->suggest(area);
}

void LinkWorker::watch(const QList<QRect> &areas)
{
    m_watchedAreas = areas;
    if (m_mirror)
        m_mirror->watch(areas);
}

Result<Connection *> LinkWorker::connectTo(const ConnectionTarget &target)
{
    if (m_connection && target == m_openTarget)
        return m_connection.get();
    m_connection.reset();
    m_mirror.reset();

    ConnectionTarget shortcut = target;
    QList<int> &rates = shortcut.search.baudRates;
    if (m_lastBaud && target == m_openTarget && rates.removeAll(*m_lastBaud) > 0)
        rates.prepend(*m_lastBaud);
    Result<std::unique_ptr<Connection>> opened =
        Connection::open(shortcut, [this] { return m_epoch != m_workEpoch; });
    if (!opened)
        return opened.failure();

    m_connection = std::move(*opened);
    m_openTarget = target;
    if (m_host)
        m_host->reconnect();
    m_isLost = false;
    const DisplayIdentity &display = m_connection->display();
    m_lastBaud = display.baud;
    emit displayFound(display);
    m_monitor.emplace(*display.model, display.protocol);
    emit monitored(StreamDecoder(*display.model).decodeReplies(m_connection->client().takeEvents()),
                   {});
    m_connection->setListener([this](const Traffic &traffic) {
        const QList<MonitorEntry> entries = m_monitor->hear(traffic, m_connection->client().now());
        if (!entries.isEmpty())
            emit monitored(entries, m_monitor->pendingText());
    });
    if (m_wantedTarget)
        emit stateChanged(target.port + ": " + display.text());
    return m_connection.get();
}

void LinkWorker::step()
{
    if (!m_wantedTarget)
        return;
    if (!m_connection && !m_mirrorDelay.hasExpired()) { // Finding the display disturbs it too.
        m_stepper->start(PollInterval);
        return;
    }
    m_workEpoch = m_epoch;
    const Result<Connection *> connection = connectTo(*m_wantedTarget);
    const bool readsMirror = m_isMirroring && m_mirrorDelay.hasExpired();
    Result<Milliseconds> pause = !connection   ? connection.failure()
                                 : readsMirror ? readMirror(**connection)
                                               : pollEvents((*connection)->client());
    const QByteArray events = connection ? (*connection)->client().takeEvents() : QByteArray();
    if (!events.isEmpty())
        emit eventsArrived(events);

    // A poll can end in the middle of an event, unless it finds nothing.
    m_eventsForHost += m_host ? events : QByteArray();
    if (m_host && pause && m_mirrorDelay.hasExpired() && (readsMirror || events.isEmpty())) {
        if (const Status hosted = host((*connection)->client()); !hosted)
            pause = hosted.failure();
    }
    if (!pause) {
        if (m_epoch == m_workEpoch)
            reportTrouble(m_wantedTarget->port, pause.message());
        m_connection.reset();
    }
    m_stepper->start(pause ? *pause : RetryInterval);
}

/// A loss stays in sight while the tries to connect again fail for reasons of their own.
void LinkWorker::reportTrouble(const QString &port, const QString &cause)
{
    emit stateChanged(
        (m_isLost ? tr("Connection lost. %1: %2. Trying again…") : tr("%1: %2. Trying again…"))
            .arg(port, cause));
    if (!m_connection)
        return;
    m_isLost = true;
    emit monitored({{.time = m_connection->client().now(),
                     .direction = Traffic::Direction::ToHost,
                     .kind = MonitorEntry::Kind::Problem,
                     .text = cause}},
                   {});
}

Result<Milliseconds> LinkWorker::readMirror(Connection &connection)
{
    const Result<bool> hasTurned = m_mirror ? m_mirror->hasTurned(connection.client()) : false;
    if (!hasTurned)
        return hasTurned.failure();
    if (*hasTurned)
        m_mirror.reset();

    // The project may have turned the screen since the display was found.
    if (!m_mirror) {
        const Result<DisplayIdentity> display = identifyDisplay(connection.client());
        const Status same = display ? checkModel(*display, connection.model()) : display.failure();
        if (!same)
            return same.failure();
        const QSize size = display->information.size;
        m_mirror.emplace(connection.model(), size, display->version());
        m_mirror->watch(m_watchedAreas);
        emit mirrorStarted(connection.model().pixelFormat, size);
    }
    const Result<MirrorPatch> patch = m_mirror->readNext(connection.client());
    if (!patch)
        return patch.failure();
    emit patchRead(*patch);
    return m_mirror->isInAHurry() ? Milliseconds(0) : SweepInterval;
}

} // namespace edip
