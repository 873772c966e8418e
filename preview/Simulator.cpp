#include "preview/Simulator.h"

namespace edip {
namespace {

constexpr Milliseconds Tick{25};

/// After the computer has slept, the display goes on from where it was.
constexpr Milliseconds LongestStep{1000};

} // namespace

Simulator::Simulator(QObject *parent)
    : QObject(parent)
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

void Simulator::load(const Model &model, const FlashMemory &memory)
{
    m_history = {};
    boot(model, memory);
    publish();
}

void Simulator::update(const Model &model, const FlashMemory &memory)
{
    if (&model != &m_display.model() || m_display.memory().size() == 0) {
        load(model, memory);
    } else if (memory != m_display.memory()) {
        boot(model, memory);
        m_history.replay(m_display);
        m_display.takeReplies(); // The user has seen these.
        publish();
    }
}

void Simulator::restart()
{
    load(m_display.model(), m_display.memory());
}

void Simulator::boot(const Model &model, const FlashMemory &memory)
{
    m_faults.clear();
    emit restarted();
    m_display = Emulator(model, memory);
    m_display.setObserver(this);
    m_display.start();
    m_clock.restart();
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

void Simulator::publish()
{
    if (const QByteArray replies = m_display.takeReplies(); !replies.isEmpty())
        emit replied(replies);
    emit advanced();
}

void Simulator::faultOccurred(const QString &message)
{
    if (!m_faults.contains(message)) {
        m_faults.insert(message);
        emit faulted(message);
    }
}

} // namespace edip
