#include "session/monitor/StreamDecoder.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "language/CommandText.h"
#include "session/monitor/Leftovers.h"

namespace edip {
namespace {

MonitorEntry toDisplay(MonitorEntry::Kind kind, const QByteArray &bytes, const QString &text)
{
    return {{}, Traffic::Direction::ToDisplay, kind, bytes, shortened(text), true};
}

bool isMeaningless(char byte)
{
    return byte >= 0 && byte < ' ' && byte != '\r' && byte != '\n' && byte != '\f' && byte != '\t';
}

} // namespace

QList<MonitorEntry> StreamDecoder::decodeCommands(const QByteArray &bytes)
{
    m_commands += bytes;
    QList<MonitorEntry> entries;
    QByteArray text;
    while (true) {
        const Decoded next = decodeCommand(*m_model, m_commands);
        if (next.kind != Decoded::Kind::Character && !text.isEmpty())
            entries.append(textEntry(std::exchange(text, {})));
        const QByteArray used = m_commands.left(next.length);
        switch (next.kind) {
        case Decoded::Kind::Incomplete: return entries;
        case Decoded::Kind::Character: text += used; break;
        case Decoded::Kind::Command: entries.append(commandEntry(next.command, used)); break;
        case Decoded::Kind::Fault:
            entries.append(toDisplay(MonitorEntry::Kind::Problem, used, next.fault));
            m_lastBinaryCommand.clear();
            break;
        }
        m_commands.remove(0, next.length);
    }
}

MonitorEntry StreamDecoder::commandEntry(const Command &command, const QByteArray &bytes)
{
    const CommandSpec &spec = *command.spec;
    m_lastBinaryCommand = bytes.front() == Escape ? bytes : QByteArray();
    if (spec.use == CommandUse::UploadOnly) {
        m_lastBinaryCommand.clear();
        return toDisplay(MonitorEntry::Kind::Content, bytes,
                         command.number(2) == 'J'
                             ? Tr::tr("restart")
                             : Tr::tr("write %n bytes at address %1", nullptr, command.number(1))
                                   .arg(command.number(0)));
    }
    const bool asksForHardcopy =
        spec.id == CommandId::SendHardcopy || spec.id == CommandId::CompressHardcopy;
    return toDisplay(asksForHardcopy ? MonitorEntry::Kind::Hardcopy : MonitorEntry::Kind::Content,
                     bytes, commandAsSource(command));
}

/// Control bytes right after a binary command are most likely its own arguments.
MonitorEntry StreamDecoder::textEntry(const QByteArray &bytes)
{
    const QByteArray before = std::exchange(m_lastBinaryCommand, {});
    constexpr int ShortestPadding = 16;
    if (bytes.size() >= ShortestPadding && bytes.count('\0') == bytes.size())
        return toDisplay(MonitorEntry::Kind::Protocol, bytes, Tr::tr("padding"));
    if (before.isEmpty() || std::ranges::none_of(bytes, isMeaningless)) {
        return toDisplay(MonitorEntry::Kind::Content, bytes,
                         Tr::tr("terminal text %1").arg(bytesAsSource(bytes)));
    }
    return toDisplay(MonitorEntry::Kind::Problem, bytes, explainLeftovers(*m_model, before, bytes));
}

QList<MonitorEntry> StreamDecoder::decodeReplies(const QByteArray &bytes, MoreBytes more)
{
    m_replies += bytes;
    QList<MonitorEntry> entries;
    for (DecodedReply reply = decodeReply(*m_model, m_replies, more);
         reply.kind != DecodedReply::Kind::Incomplete;
         reply = decodeReply(*m_model, m_replies, more)) {
        entries.append({{},
                        Traffic::Direction::ToHost,
                        reply.kind == DecodedReply::Kind::Hardcopy ? MonitorEntry::Kind::Hardcopy
                                                                   : MonitorEntry::Kind::Content,
                        m_replies.left(reply.length),
                        describe(reply)});
        m_replies.remove(0, reply.length);
    }
    return entries;
}

QString StreamDecoder::pendingText() const
{
    if (m_commands.isEmpty())
        return {};
    const QByteArray letters =
        m_commands.size() > 1 ? m_commands.mid(1, commandLetterCount(m_commands[1])) : QByteArray();
    const CommandSpec *spec = CommandTable::of(*m_model).find(letters);
    if (!spec)
        return Tr::tr("pending: a command has only just begun");
    const bool lacksSeparator =
        m_commands.front() == '#'
        && decodeCommand(*m_model, m_commands + ',').kind == Decoded::Kind::Command;
    return (lacksSeparator ? Tr::tr("pending: %1 waits for a separator after its last number")
                           : Tr::tr("pending: %1 waits for more bytes"))
        .arg(spec->name());
}

} // namespace edip
