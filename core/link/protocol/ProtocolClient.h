#pragma once

#include "link/line/Transport.h"

#include <functional>

namespace edip {

/// The host's side of the small protocol. It repeats a packet after a NAK or silence, and passes
/// over stray bytes. For a display whose protocol is off, it sends and takes bare bytes instead.
class ProtocolClient
{
public:
    /// After silence nobody knows whether the packet or its ACK was lost.
    enum class Delivery { Taken, Unknown };

    /// Who has answered a knock.
    enum class Presence { Nobody, Packets, BareBytes };

    /// `isCancelled` is asked often, from the calling thread.
    explicit ProtocolClient(Transport &transport, std::function<bool()> isCancelled = {})
        : m_transport(transport)
        , m_isCancelled(std::move(isCancelled))
    {}

    Protocol protocol() const { return m_protocol; }
    void setProtocol(Protocol protocol) { m_protocol = protocol; }

    /// Succeeds once the display has acknowledged the packet. It may then have taken it twice.
    Status send(const Packet &packet);

    /// Like send(), but does not repeat after silence.
    Result<Delivery> offer(const Packet &packet);

    /// Sends any number of bytes, in packets of at most `packetBytes`.
    Status sendCommands(const QByteArray &bytes, int packetBytes);

    /// Takes one packet's worth from the display's send buffer; empty if that is empty.
    Result<QByteArray> poll();

    /// The room in the display's receive buffer; 255 means that much or more.
    Result<int> freeBytes();

    /// The RS-485 address of the display that has last answered to being selected, and is so still.
    std::optional<int> address() const { return m_address; }

    /// Make the display with this address answer, or keep silent. Each is one quick try, and
    /// returns whether it was acknowledged.
    Result<bool> trySelect(int address, Milliseconds patience);
    Result<bool> tryDeselect(int address, Milliseconds patience);

    /// Leaves the selected display to whoever had selected it before.
    void forgetAddress() { m_address.reset(); }

    /// Deselects the display that was selected, if any. This is not cancelled.
    void leaveBus();

    /// One quick try whether a display answers. It does not disturb the macros of one that takes
    /// packets.
    Result<Presence> knock(Milliseconds patience);

    /// While nobody knows whether the protocol is on, a packet goes as the bytes of a `#SB`. One
    /// display passes over the command before it; the other sends it back, and prints nothing.
    void setDisguised(bool isDisguised) { m_isDisguised = isDisguised; }

    bool isCancelled() const { return m_isCancelled && m_isCancelled(); }

    /// For tidying up.
    Status despiteCancelling(const std::function<Status()> &work);

    /// Lets time pass. What arrives meanwhile is dropped, unless the protocol is off.
    Status pause(Milliseconds duration);

    // Who waits for an answer meets touches and other events in the send buffer. They wait here.
    void setAside(const QByteArray &events) { m_events += events; }
    QByteArray takeEvents() { return std::exchange(m_events, {}); }

    Transport &line() const { return m_transport; }
    Milliseconds now() const { return m_transport.now(); }

private:
    enum class Answer { Acknowledged, Refused, Silence };

    struct Response {
        Answer answer = Answer::Silence;
        std::optional<Packet> packet; ///< None if it was damaged or did not come.
        int byteCount = 0;
    };

    Result<Answer> exchange(const Packet &packet, Milliseconds patience);
    Result<Response> request(ControlRequest kind, Milliseconds patience);
    Result<QByteArray> ask(ControlRequest kind);
    Status writeFrame(const Packet &packet);
    Status backOff(int refusals);

    /// None if the deadline passes.
    Result<std::optional<char>> readByte(Milliseconds deadline);
    Status receive(Milliseconds deadline);

    Transport &m_transport;
    std::function<bool()> m_isCancelled;
    Protocol m_protocol = Protocol::Small;
    bool m_isDisguised = false;
    QByteArray m_received;
    QByteArray m_events;
    QByteArray m_lastReply; ///< As a frame.
    std::optional<int> m_address;
};

} // namespace edip
