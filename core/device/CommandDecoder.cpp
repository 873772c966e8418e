#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/ImageLength.h"
#include "device/Tr.h"

namespace edip {
namespace {

/// Beyond this a string, or the gap before a number, is taken to have lost its end.
constexpr qsizetype MaxRunBytes = 4096;

bool isSeparator(char c)
{
    return c == ',' || c == ';' || c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

int digitValue(char c, int base)
{
    if (c >= '0' && c <= '9')
        return c - '0';
    const int lower = c | 0x20;
    return base == 16 && lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

/// Reads the arguments of one command. Each step returns false if it cannot go on: for lack of
/// bytes, or with a fault.
class ArgumentReader
{
public:
    ArgumentReader(const Model &model, QByteArrayView bytes, const CommandSpec &spec)
        : m_model(model)
        , m_bytes(bytes)
        , m_isAscii(bytes.front() == '#')
        , m_position(1 + spec.letters.size())
    {
        m_result.command.spec = &spec;
    }

    Decoded readAll()
    {
        for (const Parameter &parameter : m_result.command.spec->parameters) {
            if (!read(parameter))
                return m_result.kind == Decoded::Kind::Fault ? std::move(m_result) : Decoded{};
        }
        m_result.kind = Decoded::Kind::Command;
        m_result.length = m_position;
        return std::move(m_result);
    }

private:
    bool atEnd() const { return m_position >= m_bytes.size(); }
    char peek() const { return m_bytes[m_position]; }
    auto &numbers() { return m_result.command.numbers; }

    bool fail(const QString &reason)
    {
        m_result.kind = Decoded::Kind::Fault;
        m_result.length = m_position;
        m_result.fault = m_result.command.spec->name() + ": " + reason;
        return false;
    }

    bool read(const Parameter &parameter)
    {
        switch (parameter.kind) {
        case ParameterKind::Letter: return readLetter();
        case ParameterKind::Text: return readText();
        case ParameterKind::TerminalText: return readTerminalText();
        case ParameterKind::ZeroEndedList: return readZeroEndedList();
        case ParameterKind::ByteList: return readByteList();
        case ParameterKind::NumberList: return readNumberList(parameter.width);
        case ParameterKind::Image: return readImage();
        case ParameterKind::MemoryAction: return readMemoryAction();
        default: return readNumber(parameter.width);
        }
    }

    bool readNumber(int width)
    {
        if (m_isAscii)
            return readWrittenNumber(width);
        if (m_position + width > m_bytes.size())
            return false;
        numbers().append(numberAt(m_bytes, m_position, width));
        m_position += width;
        return true;
    }

    bool skipSeparators()
    {
        const qsizetype start = m_position;
        while (!atEnd() && isSeparator(peek()) && m_position - start < MaxRunBytes)
            ++m_position;
        return !atEnd();
    }

    bool readWrittenNumber(int width)
    {
        if (!skipSeparators())
            return false;
        const int base = peek() == '$' ? 16 : 10;
        if (base == 16)
            ++m_position;
        const qsizetype start = m_position;
        const int mask = (1 << (8 * width)) - 1;
        int value = 0;
        for (; !atEnd() && digitValue(peek(), base) >= 0; ++m_position)
            value = (value * base + digitValue(peek(), base)) & mask;
        if (atEnd())
            return false;
        if (m_position == start)
            return fail(Tr::tr("expected a number, got the byte %1").arg(hexText({1, peek()})));
        if (peek() != '#' && peek() != Escape)
            ++m_position;
        numbers().append(value);
        return true;
    }

    bool readLetter()
    {
        if (m_isAscii && !skipSeparators())
            return false;
        if (!m_isAscii || peek() < 'A')
            return readNumber(1);
        numbers().append(byteAt(m_bytes, m_position++));
        return true;
    }

    bool readRaw(qsizetype count)
    {
        if (m_position + count > m_bytes.size())
            return false;
        m_result.command.data = m_bytes.sliced(m_position, count).toByteArray();
        m_position += count;
        return true;
    }

    template <typename IsEnd>
    bool readUntil(IsEnd isEnd)
    {
        for (qsizetype end = m_position; end < m_bytes.size(); ++end) {
            if (isEnd(end))
                return readRaw(end - m_position);
            if (end - m_position >= MaxRunBytes) {
                m_position = end;
                return fail(Tr::tr("the text has no end after %1 bytes").arg(MaxRunBytes));
            }
        }
        return false;
    }

    bool isTerminator(qsizetype index, bool lineEndsCount) const
    {
        const char c = m_bytes[index];
        return c == '\0' || (lineEndsCount && (c == '\r' || c == '\n'));
    }

    bool readText()
    {
        if (!readUntil([this](qsizetype index) { return isTerminator(index, true); }))
            return false;
        ++m_position;
        return true;
    }

    /// An eDIP240 upload file gives its title no terminator, so the command after it ends it.
    bool readTerminalText()
    {
        const auto isEnd = [this](qsizetype index) {
            return isTerminator(index, m_isAscii) || m_bytes[index] == Escape
                   || m_bytes.sliced(index).startsWith("#TP");
        };
        if (!readUntil(isEnd))
            return false;
        if (isTerminator(m_position, m_isAscii))
            ++m_position;
        return true;
    }

    int takeLastNumber()
    {
        const int value = numbers().back();
        numbers().removeLast();
        return value;
    }

    /// In ASCII mode the bytes are written as numbers, unless they do not start like one.
    bool readByteList()
    {
        if (!readNumber(1))
            return false;
        const int count = takeLastNumber();
        if (count > 0 && atEnd())
            return false;
        if (count == 0 || !m_isAscii || (digitValue(peek(), 10) < 0 && peek() != '$'))
            return readRaw(count);
        for (int i = 0; i < count; ++i) {
            if (!readNumber(1))
                return false;
            m_result.command.data.append(static_cast<char>(takeLastNumber()));
        }
        return true;
    }

    bool readZeroEndedList()
    {
        QByteArray &data = m_result.command.data;
        while (data.size() < MaxRunBytes) {
            if (!readNumber(1))
                return false;
            const int number = takeLastNumber();
            if (number == 0)
                return true;
            data.append(static_cast<char>(number));
        }
        return fail(Tr::tr("the text has no end after %1 bytes").arg(MaxRunBytes));
    }

    bool readNumberList(int width)
    {
        if (!readNumber(1))
            return false;
        for (int count = takeLastNumber(); count > 0; --count) {
            if (!readNumber(width))
                return false;
        }
        return true;
    }

    bool readImage()
    {
        const ImageLength length = measureImage(m_model.pixelFormat, m_bytes.sliced(m_position));
        if (length.state == ImageLength::State::Invalid)
            return fail(Tr::tr("the data is not a G16 picture"));
        return length.state == ImageLength::State::Complete && readRaw(length.bytes);
    }

    bool readMemoryAction()
    {
        if (atEnd())
            return false;
        const int length = numbers().back();
        const char action = m_bytes[m_position++];
        numbers().append(action);
        if (action == 'W')
            return readRaw(length);
        return action == 'J' || fail(Tr::tr("unknown action %1").arg(hexText({1, action})));
    }

    const Model &m_model;
    QByteArrayView m_bytes;
    bool m_isAscii;
    qsizetype m_position;
    Decoded m_result;
};

Decoded unknownCommand(const Model &model, QByteArrayView letters)
{
    // An ESC among the letters is more likely the start of the next command.
    const qsizetype escape = letters.indexOf(Escape);
    const QByteArray name = letters.first(escape < 0 ? letters.size() : escape).toByteArray();
    const bool isReadable = std::ranges::all_of(name, [](char c) { return c > ' ' && c <= '~'; });
    return {.kind = Decoded::Kind::Fault,
            .length = 1 + name.size(),
            .fault = Tr::tr("the %1 has no command %2")
                         .arg(model.name, isReadable ? '#' + QString::fromLatin1(name)
                                                     : hexText(Escape + name))};
}

} // namespace

Decoded decodeCommand(const Model &model, QByteArrayView bytes)
{
    if (bytes.isEmpty())
        return {};
    if (bytes.front() != '#' && bytes.front() != Escape)
        return {.kind = Decoded::Kind::Character, .length = 1, .character = bytes.front()};
    if (bytes.size() < 2)
        return {};
    if (bytes.startsWith("##"))
        return {.kind = Decoded::Kind::Character, .length = 2, .character = '#'};

    const int letterCount = commandLetterCount(bytes[1]);
    if (bytes.size() <= letterCount)
        return {};
    const QByteArrayView letters = bytes.sliced(1, letterCount);
    const CommandSpec *spec = CommandTable::of(model).find(letters);
    if (!spec)
        return unknownCommand(model, letters);
    return ArgumentReader(model, bytes, *spec).readAll();
}

std::vector<Command> decodeCommands(const Model &model, QByteArrayView bytes)
{
    std::vector<Command> commands;
    while (true) {
        Decoded next = decodeCommand(model, bytes);
        if (next.kind == Decoded::Kind::Incomplete)
            return commands;
        bytes = bytes.sliced(next.length);
        if (next.kind == Decoded::Kind::Command)
            commands.push_back(std::move(next.command));
    }
}

} // namespace edip
