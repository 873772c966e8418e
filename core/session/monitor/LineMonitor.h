#pragma once

#include "session/monitor/StreamDecoder.h"

namespace edip {

/// Listens to both directions of a serial line, and tells what happens there. A command counts
/// once its packet is acknowledged. Polls and ACKs, which are most of the traffic, are left out.
class LineMonitor
{
public:
    LineMonitor(const Model &model, Protocol protocol)
        : m_model(&model)
        , m_protocol(protocol)
        , m_stream(model)
        , m_replyPacketBytes(model.maxReplyPacketBytes)
    {}

    /// Traffic without bytes tells it that the line is quiet. Call it so now and then: bytes that
    /// only start like a reply are not listed before it is clear that no more will come.
    QList<MonitorEntry> hear(const Traffic &traffic, Milliseconds now);

    /// Empty unless the display waits for the rest of a command.
    QString pendingText() const { return m_stream.pendingText(); }

private:
    /// One direction of the line.
    struct Side {
        Traffic::Direction direction;
        PacketReader reader;
        Milliseconds packetStart{0};
        QByteArray strays;
    };

    void hearByte(Side &side, char byte);
    void hearRequest(const ReceivedPacket &request);
    void hearAnswer(bool isAcknowledged);
    void hearReply(const ReceivedPacket &reply);
    void hearReplyBytes(const QByteArray &bytes);
    void hearCommands(const QByteArray &bytes);
    void reportStrays(Side &side);
    void add(Traffic::Direction direction, MonitorEntry::Kind kind, const QByteArray &bytes,
             const QString &text);

    const Model *m_model;
    Protocol m_protocol;
    StreamDecoder m_stream;
    int m_replyPacketBytes;
    Milliseconds m_now{0};
    std::optional<Milliseconds> m_quietSince; ///< None while the display may have more to send.
    Side m_host{Traffic::Direction::ToDisplay};
    Side m_display{Traffic::Direction::ToHost};
    std::optional<Packet> m_unanswered;
    QByteArray m_failedFrame;
    bool m_expectsDuplicate = false;
    bool m_wasReplyIntact = false;
    QList<MonitorEntry> m_entries;
};

} // namespace edip
