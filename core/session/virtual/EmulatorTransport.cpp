#include "session/virtual/EmulatorTransport.h"

namespace edip {
namespace {

constexpr Milliseconds Tick{1};

} // namespace

Status EmulatorTransport::write(const QByteArray &bytes)
{
    m_onTheWire += bytes;
    if (!m_baud) {
        // Some time passes even on this line, so that no exchange outlasts its deadline for free.
        deliver(m_onTheWire.size());
        pass(Tick);
    }
    return Done{};
}

Result<QByteArray> EmulatorTransport::read(Milliseconds timeout)
{
    const Milliseconds deadline = m_now + timeout;
    deliver(0);
    while (m_arrived.isEmpty() && m_now < deadline) {
        const bool isSending = !m_onTheWire.isEmpty();
        pass(isSending ? Tick : m_cable.timeUntilDue(m_now, deadline - m_now));
        deliver(1 + m_baud.value_or(0) / BitsInAByte / 1000);
    }
    if (m_onTheWire.isEmpty() && !m_arrived.isEmpty())
        pass(wireTime(m_arrived.size() - 1));
    return std::exchange(m_arrived, {});
}

Milliseconds EmulatorTransport::wireTime(qsizetype count) const
{
    return m_baud && count > 0 ? wireTimeAt(*m_baud, count) : Milliseconds(0);
}

void EmulatorTransport::pass(Milliseconds duration)
{
    m_display.advance(duration);
    m_now += duration;
}

void EmulatorTransport::deliver(qsizetype count)
{
    const QByteArray bytes = m_onTheWire.left(count);
    m_onTheWire.remove(0, bytes.size());
    m_display.receive(bytes);
    m_arrived += m_cable.carry(bytes, m_display.takeTransmitted(), m_now);
}

} // namespace edip
