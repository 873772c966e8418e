#pragma once

#include "device/Model.h"
#include "emulator/DisplayTraits.h"

namespace edip {

/// The display's end of the serial line: the small protocol, and a buffer for each direction.
class HostPort
{
public:
    HostPort(const Model &model, const DisplayTraits &traits);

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
    /// Returns how much of it was there the last time.
    qsizetype awaitMoreInput() { return std::exchange(m_awaitedBytes, input().size()); }

    // The send buffer.
    void queueReply(const QByteArray &bytes);
    const QByteArray &replies() const { return m_replies; }
    QByteArray takeReplies() { return std::exchange(m_replies, {}); }

    int address() const { return m_address.value_or(0); }
    bool isSelected() const { return m_isSelected; }

    /// Only with the address pins at 0.
    void setAddress(int address);

private:
    void answer(const ReceivedPacket &received);
    void answerControl(const QByteArray &request);
    void changeSelection(const QByteArray &request);
    void acknowledgeWith(const Packet &packet);
    qsizetype freeInputBytes() const;
    bool hasBus() const;

    const Model *m_model;
    DisplayTraits m_traits;
    PacketReader m_reader;
    Milliseconds m_packetStart{0};
    Milliseconds m_timeout = DefaultPacketTimeout;
    int m_replyPacketBytes;
    std::optional<int> m_address;
    bool m_isSelected;
    Packet m_lastAnswer;

    QByteArray m_input;
    qsizetype m_inputOffset = 0;
    qsizetype m_awaitedBytes = 0;
    QByteArray m_replies;
    QByteArray m_transmitted;
};

} // namespace edip
