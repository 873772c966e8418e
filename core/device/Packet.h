#pragma once

#include <QByteArray>

#include <chrono>
#include <optional>

namespace edip {

using Milliseconds = std::chrono::milliseconds;

constexpr char Acknowledge = 0x06;
constexpr char NegativeAcknowledge = 0x15;

/// A display drops a packet that takes longer than this, unless it is told otherwise.
constexpr Milliseconds DefaultPacketTimeout{2000};

/// The RS-485 address of open pins. Only a display with this one is selected when it starts.
constexpr int OpenPinsAddress = 7;

/// Whether the line carries packets or bare bytes. On a real display a solder strap decides.
enum class Protocol { Small, Off };

/// The values are the start bytes, DC1 and DC2.
enum class PacketKind : char { Data = 0x11, Control = 0x12 };

/// The first payload byte of a control packet.
enum class ControlRequest : char {
    SendBuffer = 'S',
    BufferLevels = 'I',
    ChangeSettings = 'D',
    Settings = 'P',
    Repeat = 'R',
    Address = 'A',
};

/// One frame of the small protocol: start byte, length, payload, sum of all these.
struct Packet {
    PacketKind kind = PacketKind::Data;
    QByteArray payload; ///< At most 255 bytes.
};

QByteArray encodePacket(const Packet &packet);
Packet controlPacket(ControlRequest request, const QByteArray &arguments = {});

struct ReceivedPacket {
    Packet packet;
    bool isIntact = false; ///< Whether the checksum is right.
};

/// Finds packets in a byte stream, passing over stray bytes between them.
class PacketReader
{
public:
    /// Returns the packet that this byte completes.
    std::optional<ReceivedPacket> feed(char byte);

    bool isInsidePacket() const { return !m_frame.isEmpty(); }
    void reset() { m_frame.clear(); }

private:
    QByteArray m_frame;
};

} // namespace edip
