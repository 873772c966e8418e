#include "edit/PortableLine.h"

#include "device/Bytes.h"
#include "device/ObjectTypes.h"
#include "device/Tr.h"
#include "edit/LineEdits.h"

namespace edip {
namespace {

std::vector<TextRange> partsOf(const CommandSource &source)
{
    const std::size_t numbers = source.command.numbers.size();
    std::vector<TextRange> ranges = source.arguments;
    if (ranges.size() > numbers) {
        ranges.resize(numbers);
        ranges.push_back(SourceLines::textRange(source));
    }
    std::erase_if(ranges, [&source](TextRange each) {
        return each.length() == 0 && isStatement(source.command.id());
    });
    return ranges;
}

/// In a form that needs no constant. A code table could change a letter, but the compiler's own
/// codes change with every build.
QString valueOf(const Command &command, const CodedText &text, std::size_t part)
{
    if (part < static_cast<std::size_t>(command.numbers.size()))
        return QString::number(command.number(static_cast<int>(part)));
    const bool isPlain =
        std::ranges::all_of(command.data, [](char c) { return c >= ' ' && c <= '~' && c != '"'; });
    if (isPlain)
        return '"' + QString::fromLatin1(command.data) + '"';
    const auto isChosen = [](CodedCharacter each) { return each.origin == CodeOrigin::Chosen; };
    return std::ranges::any_of(text, isChosen) ? sourceOf(text) : '{' + hexText(command.data) + '}';
}

/// Whether each placing of a part would get another number there.
bool isOwnNumber(const Command &command, int argument)
{
    if (argument >= command.numbers.size() || argument >= std::ssize(command.spec->parameters))
        return false;
    const Parameter &parameter = command.spec->parameters[argument];
    return parameter.kind == ParameterKind::ReturnCode
           || (argument == 0 && parameter.kind == ParameterKind::Number
               && (companionRole(command.id()) || isNumbered(command)));
}

/// Outside its part, a key has the code that its placing has got.
QString outsideSpelling(const SourceLines &lines, const CommandSource &source, TextRange range,
                        int argument)
{
    const Command &command = source.command;
    if (isOwnNumber(command, argument)) {
        const std::vector<SourceNote> uses = lines.usesIn(source, range);
        if (uses.size() != 1 || uses.front().value != command.number(argument))
            return QString::number(command.number(argument));
    }
    return lines.withArguments({source.location.file, source.location.line, range}, source.readAt);
}

/// Arguments that belong together, such as a point or a range, are written without a blank.
bool startsGroup(const std::vector<Parameter> &parameters, std::size_t index)
{
    static const QStringList firsts = {"down", "start", "pressedOuter"};
    static const QStringList lasts = {"end", "last", "animation"};
    const Parameter &own = parameters[index];
    const Parameter &before = parameters[index - 1];
    return !own.isNumber() || own.kind == ParameterKind::Value
           || before.kind == ParameterKind::Value || own.kind == ParameterKind::X
           || before.kind == ParameterKind::Y || firsts.contains(own.name)
           || lasts.contains(before.name)
           || (index + 1 < parameters.size() && parameters[index + 1].name == "last");
}

} // namespace

Failure faultyLine(const QString &error)
{
    return {Tr::tr("it would leave an error in the source: %1").arg(error)};
}

PortableLine::PortableLine(const SourceLines &lines, const CommandSource &source)
    : m_command(source.command)
    , m_text(source.text)
{
    const Placing *placing = lines.placingAt(source.readAt);
    m_origin = placing ? placing->origin : QPoint();
    m_part = placing ? placing->part : QString();
    const QStringView line = lines.lineOf(source.location);
    const bool isReadOnce = lines.canInsertAt(source.location);
    const bool hasSideEffects = !lines.lockOf(source).isEmpty() && isReadOnce;
    int done = source.location.range.start;
    for (const TextRange &range : partsOf(source)) {
        Part part{line.sliced(done, range.start - done).toString(),
                  line.sliced(range.start, range.length()).toString(), lines.usesIn(source, range)};
        const bool namesValue =
            isStatement(m_command.id())
            && (m_command.spec->parameters[m_parts.size()].kind == ParameterKind::Value
                || m_command.id() == CommandId::PlacePart);
        if (placing)
            part.outside = outsideSpelling(lines, source, range, int(m_parts.size()));
        if (!namesValue && !placing && (hasSideEffects || (!isReadOnce && !part.constants.empty())))
            part = {part.before, valueOf(m_command, m_text, m_parts.size())};
        m_parts.push_back(part);
        done = range.end;
    }
    m_rest = line.sliced(done).toString();
}

PortableLine::PortableLine(const SourceLines &lines, const Command &command,
                           const QStringList &spellings)
    : m_command(command)
{
    const std::vector<Parameter> &parameters = command.spec->parameters;
    for (int i = 0; i < std::ssize(parameters); ++i) {
        if ((parameters[i].isOptional && i >= command.numbers.size())
            || (command.id() == CommandId::PlacePart && i >= command.numbers.size()
                && spellings.value(i).isEmpty()))
            break;
        const QString text = spellings.value(i);
        const bool isApart =
            i > 0 && (startsGroup(parameters, i) || text.contains(' ') || text.contains('('));
        m_parts.push_back({i == 0 ? command.spec->name() + ' ' : isApart ? ", " : ",", text});
        if (parameters[i].isNumber() && parameters[i].kind != ParameterKind::Value
            && lines.definitionOf(text))
            m_parts.back().constants = {{.text = text, .value = command.number(i)}};
    }
    m_rest = parameters.empty() ? command.spec->name() : QString();
}

void PortableLine::setNumber(int argument, int value)
{
    Part &part = m_parts.at(argument);
    const int before = std::exchange(m_command.numbers[argument], value);
    if (axisOf(m_command, argument))
        part.shift += value - before;
    else if (value != before)
        part = {part.before, QString::number(value)};
}

QString PortableLine::text(const SourceLines &lines, ReadingPosition readAt) const
{
    const Placing *goal = lines.placingAt(readAt);
    const QPoint origin = goal ? goal->origin : QPoint();
    QString result;
    for (std::size_t i = 0; i < m_parts.size(); ++i) {
        const bool meansTheSame =
            std::ranges::all_of(m_parts[i].constants, [&](const SourceNote &use) {
                const SourceNote *definition = lines.definitionAt(use, readAt);
                return definition
                       && ((definition->value == use.value && definition->string == use.string)
                           || (goal && isOwnNumber(m_command, int(i))));
            });
        const Part &part = m_parts[i];
        const auto argument = static_cast<int>(i);
        const bool isCoordinate =
            argument < m_command.numbers.size() && axisOf(m_command, argument);
        const auto along = [&](QPoint point) {
            return axisOf(m_command, argument) == Qt::Horizontal ? point.x() : point.y();
        };
        const bool keepsText =
            !part.text.isEmpty()
            && (meansTheSame || (m_command.id() == CommandId::PlacePart && !isCoordinate));
        const QString text =
            !part.outside.isEmpty() && (!goal || goal->part != m_part) ? part.outside : part.text;
        result += part.before;
        if (isCoordinate)
            result += keepsText ? withOffset(text, part.shift + along(m_origin - origin))
                                : QString::number(m_command.number(argument) - along(origin));
        else if (part.text.isEmpty())
            result += lines.spell(*m_command.spec, argument, m_command.number(argument), readAt);
        else
            result += keepsText ? text : valueOf(m_command, m_text, i);
    }
    return m_comment.isEmpty() ? result + m_rest : withComment(result + m_rest, m_comment);
}

} // namespace edip
