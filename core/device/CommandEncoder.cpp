#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"

namespace edip {

QByteArray encodeCommand(const Command &command)
{
    QByteArray bytes = Escape + command.spec->letters;
    qsizetype next = 0;
    for (const Parameter &parameter : command.spec->parameters) {
        switch (parameter.kind) {
        case ParameterKind::ZeroEndedList:
        case ParameterKind::Text:
        case ParameterKind::TerminalText: bytes += command.data + '\0'; break;
        case ParameterKind::Image: bytes += command.data; break;
        case ParameterKind::ByteList:
            appendNumber(bytes, command.data.size(), 1);
            bytes += command.data;
            break;
        case ParameterKind::NumberList:
            appendNumber(bytes, command.numbers.size() - next, 1);
            while (next < command.numbers.size())
                appendNumber(bytes, command.numbers[next++], parameter.width);
            break;
        case ParameterKind::MemoryAction:
            appendNumber(bytes, command.numbers[next++], 1);
            bytes += command.data;
            break;
        default: appendNumber(bytes, command.numbers[next++], parameter.width); break;
        }
    }
    return bytes;
}

QByteArray encodeCommand(const Model &model, CommandId id, std::initializer_list<int> numbers,
                         const QByteArray &data)
{
    return encodeCommand({&CommandTable::of(model).at(id), numbers, data});
}

} // namespace edip
