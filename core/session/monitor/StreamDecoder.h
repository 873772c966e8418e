#pragma once

#include "device/Command.h"
#include "device/ReplyDecoder.h"
#include "session/monitor/MonitorEntry.h"

#include <QList>

namespace edip {

/// Turns what packets carry into monitor entries, without their time. Commands and replies may
/// span packets.
class StreamDecoder
{
public:
    explicit StreamDecoder(const Model &model)
        : m_model(&model)
    {}

    QList<MonitorEntry> decodeCommands(const QByteArray &bytes);
    QList<MonitorEntry> decodeReplies(const QByteArray &bytes, MoreBytes more = MoreBytes::None);

    /// The start of a command, for whose rest the display waits.
    const QByteArray &pending() const { return m_commands; }
    QString pendingText() const;

private:
    MonitorEntry commandEntry(const Command &command, const QByteArray &bytes);
    MonitorEntry textEntry(const QByteArray &bytes);

    const Model *m_model;
    QByteArray m_commands;
    QByteArray m_replies;
    QByteArray m_lastBinaryCommand; ///< Empty once anything has followed it.
};

} // namespace edip
