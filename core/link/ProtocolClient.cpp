#include "link/ProtocolClient.h"

#include "device/Bytes.h"
#include "device/Tr.h"

namespace edip {
namespace {

/// After silence the display may hold half a packet. It must have dropped that before we repeat.
constexpr Milliseconds AnswerTimeout = DefaultPacketTimeout + Milliseconds(200);
constexpr int MaxSilences = 3;

/// A NAK can mean a full buffer, so the pauses grow; together they last about ten seconds.
constexpr int MaxRefusals = 45;
constexpr Milliseconds RefusalPauseStep{10};

constexpr int MaxRepeatRequests = 4;
constexpr Milliseconds CancelCheckInterval{50};

} // namespace

Status ProtocolClient::send(const Packet &packet)
{
    const QByteArray frame = encodePacket(packet);
    int silences = 0;
    int refusals = 0;
    while (silences < MaxSilences && refusals < MaxRefusals) {
        const Result<Answer> answer = exchange(frame);
        if (!answer)
            return answer.failure();
        if (*answer == Answer::Acknowledged)
            return Done{};
        if (*answer == Answer::Silence)
            ++silences;
        else if (Status paused = pause(++refusals * RefusalPauseStep); !paused)
            return paused;
    }
    if (silences == MaxSilences) {
        return Failure{Tr::tr("the display does not answer; check its power, the cable, the baud "
                              "rate and that its protocol is switched on")};
    }
    return Failure{Tr::tr("the display keeps refusing packets; the line may be noisy, or a macro "
                          "may be running in a loop (start the display with its DPOM pin low)")};
}

Result<ProtocolClient::Answer> ProtocolClient::exchange(const QByteArray &frame)
{
    // What came before this packet cannot be its answer.
    m_received.clear();
    if (const Result<QByteArray> stale = m_transport.read({}); !stale)
        return stale.failure();
    if (const Status written = m_transport.write(frame); !written)
        return written.failure();

    const Milliseconds deadline = now() + m_transport.wireTime(frame.size()) + AnswerTimeout;
    while (true) {
        const Result<std::optional<char>> byte = readByte(deadline);
        if (!byte)
            return byte.failure();
        if (!*byte)
            return Answer::Silence;
        if (*byte == Acknowledge)
            return Answer::Acknowledged;
        if (*byte == NegativeAcknowledge)
            return Answer::Refused;
    }
}

Result<QByteArray> ProtocolClient::poll()
{
    for (int repeats = 0; repeats <= MaxRepeatRequests; ++repeats) {
        const ControlRequest request =
            repeats == 0 ? ControlRequest::SendBuffer : ControlRequest::Repeat;
        if (const Status sent = send(controlPacket(request)); !sent)
            return sent.failure();
        const Result<std::optional<Packet>> packet = receivePacket();
        if (!packet)
            return packet.failure();
        if (*packet)
            return (*packet)->payload;
    }
    return Failure{Tr::tr("the display's replies keep arriving damaged")};
}

Result<std::optional<Packet>> ProtocolClient::receivePacket()
{
    constexpr int LongestFrame = 258;
    const Milliseconds deadline = now() + m_transport.wireTime(LongestFrame) + AnswerTimeout;
    PacketReader reader;
    while (true) {
        const Result<std::optional<char>> byte = readByte(deadline);
        if (!byte)
            return byte.failure();
        if (!*byte)
            return std::optional<Packet>();
        if (const std::optional<ReceivedPacket> received = reader.feed(**byte))
            return received->isIntact ? std::optional(received->packet) : std::nullopt;
    }
}

Status ProtocolClient::select(int address)
{
    return send(controlPacket(ControlRequest::Address, bytesOf({'S', address})));
}

Status ProtocolClient::pause(Milliseconds duration)
{
    const Milliseconds deadline = now() + duration;
    while (true) {
        const Result<std::optional<char>> byte = readByte(deadline);
        if (!byte)
            return byte.failure();
        if (!*byte)
            return Done{};
    }
}

Result<std::optional<char>> ProtocolClient::readByte(Milliseconds deadline)
{
    while (m_received.isEmpty()) {
        if (m_isCancelled && m_isCancelled())
            return Failure{Tr::tr("cancelled")};
        if (now() >= deadline)
            return std::optional<char>();
        const Milliseconds wait =
            std::clamp(deadline - now(), Milliseconds(0), CancelCheckInterval);
        const Result<QByteArray> bytes = m_transport.read(wait);
        if (!bytes)
            return bytes.failure();
        m_received = *bytes;
    }
    const char byte = m_received.front();
    m_received.remove(0, 1);
    return std::optional(byte);
}

} // namespace edip
