#include "session/monitor/StreamDecoder.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Model.h"
#include "device/Tr.h"
#include "language/CommandText.h"

#include <algorithm>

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

/// No model has a pixel there, and no host draws that far past the edge.
constexpr int FarCoordinate = 1024;

bool hasFarCoordinate(const Command &command)
{
    constexpr int SmallNegative = 0x10000 - FarCoordinate;
    for (int i = 0; i < std::ssize(command.spec->parameters); ++i) {
        if (command.spec->parameters[i].isCoordinate() && command.number(i) >= FarCoordinate
            && command.number(i) < SmallNegative)
            return true;
    }
    return false;
}

/// Where the command at the start of `bytes` would end if a coordinate had `width` bytes. None if
/// it would be cut short, or lie far off the screen.
std::optional<qsizetype> endWithCoordinatesOf(int width, const CommandSpec &spec,
                                              const QByteArray &bytes)
{
    qsizetype end = 1 + spec.letters.size();
    for (const Parameter &parameter : spec.parameters) {
        const qsizetype start = end;
        end = !parameter.isNumber() ? bytes.indexOf('\0', start) + 1
                                    : start + (parameter.isCoordinate() ? width : parameter.width);
        if (end <= start || end > bytes.size()
            || (parameter.isCoordinate() && numberAt(bytes, start, width) >= FarCoordinate))
            return std::nullopt;
    }
    return end;
}

bool hasOtherCoordinates(const Model &model, const Command &command, const QByteArray &bytes)
{
    if (std::ranges::none_of(command.spec->parameters, &Parameter::isCoordinate))
        return false;
    if (model.coordinateBytes == 1)
        return endWithCoordinatesOf(2, *command.spec, bytes) == bytes.size();

    // The display has then swallowed the start of the next command.
    const std::optional<qsizetype> end = endWithCoordinatesOf(1, *command.spec, bytes);
    return hasFarCoordinate(command) && end && *end < bytes.size() && bytes[*end] == Escape;
}

/// Why bytes may have followed a whole binary command. It names a cause only if the bytes bear it
/// out, and otherwise tells what the command takes.
QString explainLeftovers(const Model &model, const QByteArray &commandBytes,
                         const QByteArray &leftovers)
{
    const Command command = decodeCommand(model, commandBytes).command;
    const CommandSpec &spec = *command.spec;
    if (hasOtherCoordinates(model, command, commandBytes + leftovers)) {
        return Tr::tr("decoding went astray: these bytes are left over after %1. A "
                      "coordinate of the %2 has %3 bits")
            .arg(spec.name(), model.name)
            .arg(8 * model.coordinateBytes);
    }
    if (spec.hasText() && !commandBytes.endsWith('\0')) {
        return Tr::tr("these bytes go to the terminal: the text of %1 has already ended, at a CR "
                      "or LF")
            .arg(spec.name());
    }
    return Tr::tr("these bytes are left over, and go to the terminal. On the %1 the command "
                  "before them is %2")
        .arg(model.name, spec.signature());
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
