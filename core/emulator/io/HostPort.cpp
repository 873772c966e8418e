#include "emulator/io/HostPort.h"

#include "device/Bytes.h"
#include "device/CommandTable.h"

#include <algorithm>

namespace edip {
namespace {

// The real sizes are unknown. The send buffer must hold the largest hardcopy.
constexpr qsizetype InputCapacity = 4096;
constexpr qsizetype SmallInputCapacity = 256;
constexpr qsizetype ReplyCapacity = 2 * 1024 * 1024;

constexpr Milliseconds TimeoutUnit{10};

int asByte(qsizetype count)
{
    return static_cast<int>(std::clamp<qsizetype>(count, 0, 255));
}

bool isAddressRequest(const Packet &packet)
{
    return packet.kind == PacketKind::Control && packet.payload.size() == 3
           && packet.payload.front() == static_cast<char>(ControlRequest::Address);
}

} // namespace

HostPort::HostPort(const Model &model, const DisplayTraits &traits)
    : m_model(&model)
    , m_traits(traits)
    , m_replyPacketBytes(model.maxReplyPacketBytes)
    , m_address(traits.address)
    , m_isSelected(!hasBus() || traits.address.value_or(OpenPinsAddress) == OpenPinsAddress)
{}

void HostPort::restart()
{
    QByteArray transmitted = takeTransmitted();
    *this = HostPort(*m_model, m_traits);
    if (!m_traits.quirks.testFlag(Quirk::RestartCutsAck))
        m_transmitted = std::move(transmitted);
}

bool HostPort::hasBus() const
{
    return hasCommand(*m_model, m_traits.firmware, CommandId::SetBusAddress);
}

void HostPort::setAddress(int address)
{
    if (m_traits.address.value_or(0) == 0)
        m_address = address;
}

void HostPort::receive(char byte, Milliseconds now)
{
    if (m_traits.protocol == Protocol::Off) {
        if (freeInputBytes() > 0)
            m_input.append(byte);
        return;
    }
    if (now - m_packetStart >= m_timeout)
        m_reader.reset();
    if (!m_reader.isInsidePacket())
        m_packetStart = now;
    if (const std::optional<ReceivedPacket> received = m_reader.feed(byte))
        answer(*received);
}

QByteArray HostPort::takeTransmitted()
{
    if (m_traits.protocol == Protocol::Off)
        m_transmitted += takeReplies();
    return std::exchange(m_transmitted, {});
}

void HostPort::answer(const ReceivedPacket &received)
{
    const Packet &packet = received.packet;
    if (received.isIntact && isAddressRequest(packet) && hasBus()) {
        changeSelection(packet.payload);
        return;
    }
    if (!m_isSelected)
        return;

    const qsizetype room = std::min<qsizetype>(m_model->maxPacketBytes, freeInputBytes());
    if (received.isIntact && packet.kind == PacketKind::Control) {
        answerControl(packet.payload);
    } else if (received.isIntact && packet.payload.size() <= room) {
        m_transmitted += Acknowledge;
        addInput(packet.payload);
    } else {
        m_transmitted += NegativeAcknowledge;
    }
}

void HostPort::changeSelection(const QByteArray &request)
{
    const bool selects = request[1] == 'S';
    const int named = byteAt(request, 2);
    const bool isMeant = named == address() || (!m_address && named == OpenPinsAddress);
    if (isMeant)
        m_transmitted += Acknowledge;
    if (isMeant || (selects && !m_traits.quirks.testFlag(Quirk::SharedBus)))
        m_isSelected = isMeant && selects;
}

void HostPort::answerControl(const QByteArray &request)
{
    const auto is = [&request](ControlRequest kind, qsizetype size = 1) {
        return request.size() == size && request.front() == static_cast<char>(kind);
    };
    const bool tellsSettings =
        m_model->dialect == Dialect::Tft || m_traits.firmware >= FirmwareVersion{1, 5};
    if (is(ControlRequest::SendBuffer)) {
        acknowledgeWith({PacketKind::Data, m_replies.left(m_replyPacketBytes)});
        m_replies.remove(0, m_replyPacketBytes);
    } else if (is(ControlRequest::BufferLevels)) {
        acknowledgeWith(
            {PacketKind::Control, bytesOf({asByte(m_replies.size()), asByte(freeInputBytes())})});
    } else if (is(ControlRequest::Settings) && tellsSettings) {
        acknowledgeWith({PacketKind::Control, bytesOf({m_model->maxPacketBytes, m_replyPacketBytes,
                                                       asByte(m_timeout / TimeoutUnit)})});
    } else if (is(ControlRequest::Repeat)) {
        acknowledgeWith(m_lastAnswer);
    } else if (is(ControlRequest::ChangeSettings, 3)) {
        m_replyPacketBytes = std::clamp(byteAt(request, 1), 1, m_model->maxReplyPacketBytes);
        m_timeout = std::max(byteAt(request, 2), 1) * TimeoutUnit;
        m_transmitted += Acknowledge;
    } else {
        m_transmitted += NegativeAcknowledge;
    }
}

void HostPort::acknowledgeWith(const Packet &packet)
{
    m_lastAnswer = packet;
    m_transmitted += Acknowledge + encodePacket(packet);
}

void HostPort::addInput(QByteArrayView bytes)
{
    m_input.remove(0, std::exchange(m_inputOffset, 0));
    m_input.append(bytes);
}

void HostPort::consumeInput(qsizetype count)
{
    m_inputOffset += count;
    m_awaitedBytes = 0;
    if (m_inputOffset == m_input.size()) {
        m_input.resize(0);
        m_inputOffset = 0;
    }
}

qsizetype HostPort::freeInputBytes() const
{
    return (m_traits.quirks.testFlag(Quirk::SlowFlash) ? SmallInputCapacity : InputCapacity)
           - (input().size() - m_awaitedBytes);
}

void HostPort::queueReply(const QByteArray &bytes)
{
    if (m_replies.size() + bytes.size() <= ReplyCapacity)
        m_replies += bytes;
}

} // namespace edip
