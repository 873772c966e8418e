#include "preview/Simulator.h"

#include <QScopedValueRollback>

namespace edip {
namespace {

constexpr Milliseconds Tick{25};

/// After the computer has slept, the display goes on from where it was.
constexpr Milliseconds LongestStep{1000};

} // namespace

Simulator::Simulator(QObject *parent)
    : QObject(parent)
    , m_project{&allModels().front()}
    , m_display(allModels().front())
{
    m_display.start();
    m_clock.start();
    connect(&m_ticker, &QTimer::timeout, this, [this] {
        catchUp();
        publish();
    });
    m_ticker.start(Tick);
}

void Simulator::load(const Upload &project)
{
    m_project = project;
    m_history = {};
    boot(project.memory);
    publish();
}

void Simulator::update(const Upload &project)
{
    if (project.model != m_project.model || m_project.memory.size() == 0) {
        load(project);
    } else if (project.memory != m_project.memory || project.directories != m_project.directories) {
        m_project = project;
        boot(project.memory);
        const QScopedValueRollback replaying(m_isReplaying, true);
        m_history.replay(m_display);
        m_display.takeReplies(); // The user has seen these.
        publish();
    }
}

void Simulator::restart()
{
    m_history = {};
    boot(m_display.memory());
    publish();
}

void Simulator::boot(const FlashMemory &memory)
{
    emit restarted();
    m_display = Emulator(*m_project.model, memory, m_hostProtocol.value_or(Protocol::Small),
                         m_project.directories);
    m_display.setObserver(this);
    m_display.start();
    m_clock.restart();
}

void Simulator::execute(const QByteArray &commands)
{
    catchUp();
    m_display.execute(commands);
    publish();
}

void Simulator::attachHost(std::optional<Protocol> protocol)
{
    m_hostProtocol = protocol;
    if (protocol)
        restart();
}

void Simulator::receive(const QByteArray &bytes)
{
    catchUp();
    m_display.receive(bytes);
    transmit();
}

void Simulator::touch(const TouchEvent &event)
{
    catchUp();
    m_history.add(event);
    m_display.touch(event);
    publish();
}

void Simulator::catchUp()
{
    const Milliseconds elapsed = std::min(Milliseconds(m_clock.restart()), LongestStep);
    m_history.pass(elapsed);
    m_display.advance(elapsed);
}

void Simulator::transmit()
{
    if (const QByteArray bytes = m_display.takeTransmitted(); !bytes.isEmpty())
        emit transmitted(bytes);
}

void Simulator::publish()
{
    if (m_hostProtocol)
        transmit();
    else if (const QByteArray replies = m_display.takeReplies(); !replies.isEmpty())
        emit replied(replies);
    for (const QRect &area : std::exchange(m_changedAreas, {}))
        emit changed(area);
    emit advanced();
}

void Simulator::started(StartCause /*cause*/)
{
    m_faults.clear();
    m_origins = {};
}

void Simulator::drew(const Drawing &drawing)
{
    constexpr int MaxAreas = 32;
    m_origins.note(drawing);
    if (m_changedAreas.size() < MaxAreas)
        m_changedAreas.append(drawing.area);
    else
        m_changedAreas.back() |= drawing.area;
}

void Simulator::touchWentTo(const ObjectKey &macro)
{
    if (!m_isReplaying)
        emit explained(tr("Nothing to the host: %1 takes this code.").arg(describe(macro)));
}

void Simulator::faultOccurred(const QString &message)
{
    if (!m_faults.contains(message)) {
        m_faults.insert(message);
        emit faulted(message);
    }
}

} // namespace edip
