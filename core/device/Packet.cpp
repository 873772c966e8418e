#include "device/Packet.h"

#include "device/Bytes.h"

#include <numeric>

namespace edip {
namespace {

char checksum(QByteArrayView bytes)
{
    return static_cast<char>(std::accumulate(bytes.begin(), bytes.end(), 0));
}

} // namespace

QByteArray encodePacket(const Packet &packet)
{
    QByteArray frame(1, static_cast<char>(packet.kind));
    appendNumber(frame, packet.payload.size(), 1);
    frame += packet.payload;
    return frame + checksum(frame);
}

Packet controlPacket(ControlRequest request, const QByteArray &arguments)
{
    return {PacketKind::Control, static_cast<char>(request) + arguments};
}

std::optional<ReceivedPacket> PacketReader::feed(char byte)
{
    const auto kind = static_cast<PacketKind>(isInsidePacket() ? m_frame.front() : byte);
    if (kind != PacketKind::Data && kind != PacketKind::Control)
        return std::nullopt;
    if (m_frame.size() < 2 || m_frame.size() < 2 + byteAt(m_frame, 1)) {
        m_frame.append(byte);
        return std::nullopt;
    }
    ReceivedPacket received{{kind, m_frame.sliced(2)}, checksum(m_frame) == byte};
    reset();
    return received;
}

} // namespace edip
