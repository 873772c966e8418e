#include "link/protocol/ProtocolClient.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"

#include <QScopedValueRollback>

namespace edip {
namespace {

/// After silence the display may hold half a packet. It must have dropped that before we repeat.
constexpr Milliseconds AnswerTimeout = DefaultPacketTimeout + Milliseconds(200);
constexpr int MaxSilences = 4;

/// A NAK can mean a full buffer, so the pauses grow; together they last about twenty seconds.
constexpr int MaxRefusals = 40;
constexpr Milliseconds RefusalPauseStep{10};

/// A display that has lost a packet's start finds false ones in its payload, and in every
/// repetition's. Only its timeout gets it out of that.
constexpr int RefusalsPerTimeout = 8;

constexpr int MaxDamagedReplies = 8;
constexpr int FrameOverhead = 3;
constexpr int LongestFrame = 255 + FrameOverhead;
constexpr Milliseconds CancelCheckInterval{50};

Failure silent()
{
    return {Tr::tr("the display does not answer; check its power, the cable and the baud rate")};
}

Failure refusing()
{
    return {Tr::tr("the display keeps refusing packets; the line may be noisy, or a macro may be "
                   "running in a loop (start the display with its DPOM pin low)")};
}

/// `action` is 'S' to select, and 'D' to deselect.
Packet addressing(char action, int address)
{
    return controlPacket(ControlRequest::Address, bytesOf({action, address}));
}

} // namespace

Status ProtocolClient::send(const Packet &packet)
{
    for (int silences = 0; silences < MaxSilences; ++silences) {
        const Result<Delivery> delivery = offer(packet);
        if (!delivery)
            return delivery.failure();
        if (*delivery == Delivery::Taken)
            return Done{};
    }
    return silent();
}

Result<ProtocolClient::Delivery> ProtocolClient::offer(const Packet &packet)
{
    if (m_protocol == Protocol::Off) {
        const Status written = m_transport.write(packet.payload);
        const Status paced = written ? pause(m_transport.wireTime(packet.payload.size())) : written;
        return paced ? Result<Delivery>(Delivery::Taken) : paced.failure();
    }
    for (int refusals = 1; refusals <= MaxRefusals; ++refusals) {
        const Result<Answer> answer = exchange(packet, AnswerTimeout);
        if (!answer)
            return answer.failure();
        if (*answer != Answer::Refused)
            return *answer == Answer::Acknowledged ? Delivery::Taken : Delivery::Unknown;
        if (const Status paused = backOff(refusals); !paused)
            return paused.failure();
    }
    return refusing();
}

Status ProtocolClient::sendCommands(const QByteArray &bytes, int packetBytes)
{
    for (qsizetype offset = 0; offset < bytes.size(); offset += packetBytes) {
        if (Status sent = send({PacketKind::Data, bytes.mid(offset, packetBytes)}); !sent)
            return sent;
    }
    return Done{};
}

Result<QByteArray> ProtocolClient::poll()
{
    if (m_protocol == Protocol::Small)
        return ask(ControlRequest::SendBuffer);
    if (const Status received = receive(now()); !received)
        return received.failure();
    return std::exchange(m_received, {});
}

Result<int> ProtocolClient::freeBytes()
{
    constexpr int Plenty = 255;
    if (m_protocol == Protocol::Off)
        return Plenty;
    const Result<QByteArray> levels = ask(ControlRequest::BufferLevels);
    if (!levels)
        return levels.failure();
    return levels->size() == 2 ? byteAt(*levels, 1) : 0;
}

Result<bool> ProtocolClient::trySelect(int address, Milliseconds patience)
{
    const Result<Answer> answer = exchange(addressing('S', address), patience);
    if (answer && *answer == Answer::Acknowledged)
        m_address = address;
    return answer ? Result<bool>(*answer == Answer::Acknowledged) : answer.failure();
}

Result<bool> ProtocolClient::tryDeselect(int address, Milliseconds patience)
{
    if (m_address == address)
        m_address.reset();
    const Result<Answer> answer = exchange(addressing('D', address), patience);
    return answer ? Result<bool>(*answer == Answer::Acknowledged) : answer.failure();
}

void ProtocolClient::leaveBus()
{
    constexpr int Tries = 3;
    constexpr Milliseconds Patience{150};
    const QScopedValueRollback uncancelled(m_isCancelled, {});
    const std::optional<int> address = m_address;
    for (int i = 0; address && i < Tries; ++i) {
        if (const Result<bool> isDone = tryDeselect(*address, Patience); !isDone || *isDone)
            return;
    }
}

Result<ProtocolClient::Presence> ProtocolClient::knock(Milliseconds patience)
{
    const Result<Response> response = request(ControlRequest::BufferLevels, patience);
    if (!response)
        return response.failure();
    const std::optional<Packet> &packet = response->packet;
    if (!packet)
        return Presence::Nobody;
    m_lastReply = encodePacket(*packet);
    return m_lastReply == encodePacket(controlPacket(ControlRequest::BufferLevels))
               ? Presence::BareBytes
               : Presence::Packets;
}

Status ProtocolClient::despiteCancelling(const std::function<Status()> &work)
{
    const QScopedValueRollback uncancelled(m_isCancelled, {});
    return work();
}

Status ProtocolClient::pause(Milliseconds duration)
{
    const Milliseconds deadline = now() + duration;
    do {
        if (Status received = receive(deadline); !received)
            return received;
        if (m_protocol == Protocol::Small)
            m_received.clear();
    } while (now() < deadline);
    return Done{};
}

Result<ProtocolClient::Answer> ProtocolClient::exchange(const Packet &packet, Milliseconds patience)
{
    if (const Status written = writeFrame(packet); !written)
        return written.failure();
    const Milliseconds deadline =
        now() + m_transport.wireTime(packet.payload.size() + FrameOverhead) + patience;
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

/// The packet counts even if the ACK before it was lost.
Result<ProtocolClient::Response> ProtocolClient::request(ControlRequest kind, Milliseconds patience)
{
    if (const Status written = writeFrame(controlPacket(kind)); !written)
        return written.failure();
    Milliseconds deadline = now() + m_transport.wireTime(3 * FrameOverhead) + patience;
    Response response;
    PacketReader reader;
    while (true) {
        const Result<std::optional<char>> byte = readByte(deadline);
        if (!byte)
            return byte.failure();
        if (!*byte)
            return response;
        if (*byte == NegativeAcknowledge && response.answer == Answer::Silence)
            return Response{Answer::Refused};
        if (response.byteCount++ == 0)
            deadline += m_transport.wireTime(LongestFrame);
        if (*byte == Acknowledge || reader.isInsidePacket())
            response.answer = Answer::Acknowledged;
        if (const std::optional<ReceivedPacket> received = reader.feed(**byte)) {
            if (received->isIntact)
                response.packet = received->packet;
            return response;
        }
    }
}

Result<QByteArray> ProtocolClient::ask(ControlRequest kind)
{
    const PacketKind expected =
        kind == ControlRequest::SendBuffer ? PacketKind::Data : PacketKind::Control;
    ControlRequest next = kind;
    bool hasSurelyArrived = false;
    int silences = 0;
    int setbacks = 0;
    while (silences < MaxSilences && setbacks < MaxDamagedReplies) {
        const Result<Response> response = request(next, AnswerTimeout);
        if (!response)
            return response.failure();
        if (const std::optional<Packet> &packet = response->packet) {
            // If the request was lost, it is the reply before that gets repeated.
            const QByteArray frame = encodePacket(*packet);
            const bool isNew = std::exchange(m_lastReply, frame) != frame;
            if (packet->kind == expected && (next == kind || hasSurelyArrived || isNew))
                return packet->payload;
            next = kind;
            hasSurelyArrived = false;
        } else if (response->answer != Answer::Refused && next == kind) {
            next = ControlRequest::Repeat; // Asking anew would lose the events in a lost reply.
            hasSurelyArrived = response->byteCount >= FrameOverhead;
        }
        if (response->answer != Answer::Refused && response->byteCount == 0) {
            ++silences;
            continue;
        }
        if (const Status paused = backOff(++setbacks); !paused)
            return paused.failure();
    }
    return silences == MaxSilences ? silent()
                                   : Failure{Tr::tr("the display's replies keep arriving damaged; "
                                                    "check the cable, or lower the baud rate")};
}

Status ProtocolClient::writeFrame(const Packet &packet)
{
    // What came before this packet cannot be its answer.
    if (Status received = receive(now()); !received)
        return received;
    m_received.clear();
    const QByteArray frame = encodePacket(packet);
    return m_transport.write(
        m_isDisguised ? encodeCommand(allModels().front(), CommandId::SendBytes, {}, frame)
                      : frame);
}

/// Long enough, too, for the rest of a damaged frame to pass.
Status ProtocolClient::backOff(int refusals)
{
    return pause(
        m_transport.wireTime(LongestFrame)
        + (refusals % RefusalsPerTimeout == 0 ? AnswerTimeout : refusals * RefusalPauseStep));
}

Result<std::optional<char>> ProtocolClient::readByte(Milliseconds deadline)
{
    while (m_received.isEmpty()) {
        if (now() >= deadline)
            return std::optional<char>();
        if (const Status received = receive(deadline); !received)
            return received.failure();
    }
    const char byte = m_received.front();
    m_received.remove(0, 1);
    return std::optional(byte);
}

Status ProtocolClient::receive(Milliseconds deadline)
{
    if (isCancelled())
        return Failure{Tr::tr("cancelled")};
    const Result<QByteArray> bytes =
        m_transport.read(std::clamp(deadline - now(), Milliseconds(0), CancelCheckInterval));
    if (!bytes)
        return bytes.failure();
    m_received += *bytes;
    return Done{};
}

} // namespace edip
