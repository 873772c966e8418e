#pragma once

#include "device/Model.h"
#include "device/Packet.h"

namespace edip {

/// The display's end of the serial line: the small protocol, and a buffer for each direction.
class HostPort
{
public:
    HostPort(const Model &model, Protocol protocol);

    /// Empties the buffers and forgets the settings. Bytes already on the line stay there.
    void restart();

    // The line.
    void receive(char byte, Milliseconds now);
    QByteArray takeTransmitted();

    // The receive buffer.
    void addInput(QByteArrayView bytes);
    QByteArrayView input() const { return QByteArrayView(m_input).sliced(m_inputOffset); }
    void consumeInput(qsizetype count);

    /// Tells that the input so far is the start of a command. That takes no room in the buffer.
    void awaitMoreInput() { m_awaitedBytes = input().size(); }

    // The send buffer.
    void queueReply(const QByteArray &bytes);
    const QByteArray &replies() const { return m_replies; }
    QByteArray takeReplies() { return std::exchange(m_replies, {}); }

    int address() const { return m_address; }
    void setAddress(int address) { m_address = address; }

private:
    void answer(const ReceivedPacket &received);
    void answerControl(const QByteArray &request);
    void changeSelection(const QByteArray &request);
    void acknowledgeWith(const Packet &packet);
    qsizetype freeInputBytes() const;

    const Model *m_model;
    Protocol m_protocol;
    PacketReader m_reader;
    Milliseconds m_packetStart{0};
    Milliseconds m_timeout = DefaultPacketTimeout;
    int m_replyPacketBytes;
    int m_address = 0;
    bool m_isSelected = true;
    Packet m_lastAnswer;

    QByteArray m_input;
    qsizetype m_inputOffset = 0;
    qsizetype m_awaitedBytes = 0;
    QByteArray m_replies;
    QByteArray m_transmitted;
};

} // namespace edip
