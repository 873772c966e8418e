#pragma once

#include "link/Transport.h"

#include <functional>

namespace edip {

/// The host's side of the small protocol. It repeats a packet after a NAK or silence, and passes
/// over stray bytes.
class ProtocolClient
{
public:
    /// `isCancelled` is asked often, from the calling thread.
    explicit ProtocolClient(Transport &transport, std::function<bool()> isCancelled = {})
        : m_transport(transport)
        , m_isCancelled(std::move(isCancelled))
    {}

    /// Succeeds once the display has acknowledged the packet.
    Status send(const Packet &packet);

    /// Takes one packet's worth from the display's send buffer; empty if that is empty.
    Result<QByteArray> poll();

    /// Makes the display with this RS-485 address the one that answers.
    Status select(int address);

    /// Lets time pass, and drops what arrives meanwhile.
    Status pause(Milliseconds duration);

    Milliseconds now() const { return m_transport.now(); }

private:
    enum class Answer { Acknowledged, Refused, Silence };

    Result<Answer> exchange(const QByteArray &frame);
    Result<std::optional<Packet>> receivePacket();

    /// None if the deadline passes.
    Result<std::optional<char>> readByte(Milliseconds deadline);

    Transport &m_transport;
    std::function<bool()> m_isCancelled;
    QByteArray m_received;
};

} // namespace edip
