#include "session/monitor/LineMonitor.h"

#include "device/Bytes.h"
#include "device/Tr.h"

namespace edip {
namespace {

using enum Traffic::Direction;

/// No pause inside a reply is this long, even behind a USB adapter.
constexpr Milliseconds LongestGap{200};

bool isRequest(const Packet &packet, ControlRequest request)
{
    return packet.kind == PacketKind::Control
           && packet.payload.startsWith(static_cast<char>(request));
}

/// Empty for the requests that hosts make all the time.
QString describeControl(const Packet &packet)
{
    const QByteArray &bytes = packet.payload;
    if (isRequest(packet, ControlRequest::Repeat))
        return Tr::tr("repeat the last reply");
    if (isRequest(packet, ControlRequest::Settings))
        return Tr::tr("tell the protocol's settings");
    if (isRequest(packet, ControlRequest::Address) && bytes.size() == 3) {
        return (bytes[1] == 'S' ? Tr::tr("select address %1") : Tr::tr("deselect address %1"))
            .arg(byteAt(bytes, 2));
    }
    if (isRequest(packet, ControlRequest::ChangeSettings) && bytes.size() == 3) {
        return Tr::tr("reply in packets of %n bytes; time out after %1 ms", nullptr,
                      byteAt(bytes, 1))
            .arg(10 * byteAt(bytes, 2));
    }
    return {};
}

} // namespace

QList<MonitorEntry> LineMonitor::hear(const Traffic &traffic, Milliseconds now)
{
    Side &side = traffic.direction == ToDisplay ? m_host : m_display;
    m_now = now;
    if (traffic.bytes.isEmpty()) {
        if (m_quietSince && now - *m_quietSince >= LongestGap)
            m_entries += m_stream.decodeReplies({}, MoreBytes::None);
    } else if (m_protocol == Protocol::Small) {
        for (const char byte : traffic.bytes)
            hearByte(side, byte);
        reportStrays(side);
    } else if (traffic.direction == ToDisplay) {
        m_entries += m_stream.decodeCommands(traffic.bytes);
    } else {
        hearReplyBytes(traffic.bytes);
    }
    for (MonitorEntry &entry : m_entries)
        entry.time = now;
    return std::exchange(m_entries, {});
}

void LineMonitor::hearByte(Side &side, char byte)
{
    if (side.reader.isInsidePacket() && m_now - side.packetStart >= DefaultPacketTimeout) {
        side.reader.reset();
        add(side.direction, MonitorEntry::Kind::Problem, {},
            Tr::tr("an unfinished packet has timed out"));
    }
    const bool wasInside = side.reader.isInsidePacket();
    if (!wasInside)
        side.packetStart = m_now;
    const std::optional<ReceivedPacket> packet = side.reader.feed(byte);
    const bool isAnswer =
        side.direction == ToHost && (byte == Acknowledge || byte == NegativeAcknowledge);
    if (!wasInside && !side.reader.isInsidePacket() && !isAnswer) {
        side.strays += byte;
        return;
    }
    reportStrays(side);
    if (packet && side.direction == ToDisplay)
        hearRequest(*packet);
    else if (packet)
        hearReply(*packet);
    else if (!wasInside && isAnswer)
        hearAnswer(byte == Acknowledge);
}

void LineMonitor::hearRequest(const ReceivedPacket &request)
{
    if (m_unanswered) {
        m_failedFrame = encodePacket(*m_unanswered);
        add(ToHost, MonitorEntry::Kind::Problem, {}, Tr::tr("no answer"));
    }
    if (m_display.reader.isInsidePacket()) {
        m_display.reader.reset();
        hearReply({});
    }
    const QByteArray frame = encodePacket(request.packet);
    if (!request.isIntact) {
        add(ToDisplay, MonitorEntry::Kind::Problem, frame.chopped(1),
            Tr::tr("wrong checksum; it should be %1").arg(hexText(frame.right(1))));
    } else if (frame == m_failedFrame) {
        add(ToDisplay, MonitorEntry::Kind::Protocol, frame, Tr::tr("retry"));
    }
    m_failedFrame.clear();
    m_unanswered = request.packet;
    m_expectsDuplicate = isRequest(request.packet, ControlRequest::Repeat) && m_wasReplyIntact;
    m_wasReplyIntact = m_expectsDuplicate;
}

void LineMonitor::hearAnswer(bool isAcknowledged)
{
    const std::optional<Packet> request = std::exchange(m_unanswered, std::nullopt);
    if (!isAcknowledged) {
        m_failedFrame = request ? encodePacket(*request) : QByteArray();
        add(ToHost, MonitorEntry::Kind::Problem, {1, NegativeAcknowledge},
            Tr::tr("NAK: the packet is discarded"));
    } else if (request && request->kind == PacketKind::Data) {
        hearCommands(request->payload);
    } else if (const QString text = request ? describeControl(*request) : QString();
               !text.isEmpty()) {
        add(ToDisplay, MonitorEntry::Kind::Protocol, encodePacket(*request), text);
        if (isRequest(*request, ControlRequest::ChangeSettings))
            m_replyPacketBytes =
                std::min(byteAt(request->payload, 1), m_model->maxReplyPacketBytes);
    }
}

void LineMonitor::hearCommands(const QByteArray &bytes)
{
    m_entries += m_stream.decodeCommands(bytes);

    // After a full packet the rest is sure to follow.
    if (!m_stream.pending().isEmpty() && bytes.size() < m_model->maxPacketBytes)
        add(ToDisplay, MonitorEntry::Kind::Pending, m_stream.pending(), m_stream.pendingText());
}

void LineMonitor::hearReply(const ReceivedPacket &reply)
{
    m_unanswered.reset();
    m_wasReplyIntact = reply.isIntact || m_expectsDuplicate;
    if (!m_wasReplyIntact)
        m_quietSince.reset(); // The host will have it repeated.
    else if (reply.packet.kind == PacketKind::Control && reply.packet.payload.startsWith('\0'))
        hearReplyBytes({}); // The levels show an empty send buffer.

    if (!reply.isIntact)
        add(ToHost, MonitorEntry::Kind::Problem, reply.packet.payload,
            Tr::tr("the reply is damaged"));
    else if (reply.packet.kind == PacketKind::Data && !m_expectsDuplicate)
        hearReplyBytes(reply.packet.payload);
}

/// After a full packet the rest waits in the display for as long as the host likes.
void LineMonitor::hearReplyBytes(const QByteArray &bytes)
{
    m_entries +=
        m_stream.decodeReplies(bytes, bytes.isEmpty() ? MoreBytes::None : MoreBytes::MayFollow);
    const bool isFullPacket = m_protocol == Protocol::Small && bytes.size() >= m_replyPacketBytes;
    m_quietSince = isFullPacket ? std::nullopt : std::optional(m_now);
}

void LineMonitor::reportStrays(Side &side)
{
    if (!side.strays.isEmpty()) {
        add(side.direction, MonitorEntry::Kind::Problem, std::exchange(side.strays, {}),
            Tr::tr("outside any packet, and so ignored"));
    }
}

void LineMonitor::add(Traffic::Direction direction, MonitorEntry::Kind kind,
                      const QByteArray &bytes, const QString &text)
{
    m_entries.append({{}, direction, kind, bytes, text});
}

} // namespace edip
