#include "session/EmulatorTransport.h"

namespace edip {

Status EmulatorTransport::write(const QByteArray &bytes)
{
    // Some time passes even on this line, so that no exchange can outlast its deadline for free.
    constexpr Milliseconds PacketTime{1};
    m_display.receive(bytes);
    m_display.advance(PacketTime);
    m_now += PacketTime;
    return Done{};
}

Result<QByteArray> EmulatorTransport::read(Milliseconds timeout)
{
    if (QByteArray bytes = m_display.takeTransmitted(); !bytes.isEmpty())
        return bytes;
    m_display.advance(timeout);
    m_now += timeout;
    return m_display.takeTransmitted();
}

} // namespace edip
