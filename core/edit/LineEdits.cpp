#include "edit/LineEdits.h"

#include "device/ObjectTypes.h"
#include "device/Tr.h"
#include "language/ExpressionParser.h"
#include "language/NumberText.h"

namespace edip {
namespace {

using Kind = Expression::Kind;

/// More loosely than plus and minus.
bool bindsLoosely(const Expression &expression)
{
    return expression.kind == Kind::Assignment
           || (expression.kind == Kind::Binary && expression.op >= Operator::ShiftLeft);
}

bool isBracketed(const Expression &binary)
{
    return binary.range.start < binary.operands.front().range.start;
}

} // namespace

TextEdit replacing(const SourceLocation &place, const QString &text)
{
    return replacing(place, place.range, text);
}

TextEdit replacing(const SourceLocation &line, TextRange range, const QString &text)
{
    return TextEdit::replace(line.file, line.line, range, text);
}

TextEdit removingLine(const SourceLocation &line)
{
    return TextEdit::removeLine(line.file, line.line);
}

TextEdit settingArgument(const SourceLines &lines, const CommandSource &source, int argument,
                         int value)
{
    const Command &command = source.command;
    if (source.arguments[argument].length() == 0) // It is optional, and has been left out.
        return replacing(source.location, source.arguments[argument],
                         ", " + QString::number(value));
    return replacing(
        source.location, source.arguments[argument],
        axisOf(command, argument)
            ? withOffset(lines.argument(source, argument), value - command.number(argument))
            : lines.spell(*command.spec, argument, value, source.readAt));
}

std::optional<SourceLocation> gapAfter(const SourceLines &lines, const CommandSource &source,
                                       const CommandSource *next)
{
    const QString &file = source.location.file;
    if (lines.canInsertAt(source.location))
        return source.location;
    if (next && next->location.file == file)
        return std::nullopt;
    const std::vector<SourceNote> &notes = lines.build().index.notes();
    for (auto i = std::ssize(lines.build().index.notesBefore(source.readAt)); i > 0; --i) {
        const SourceNote &note = notes[i - 1];
        if (note.kind != SourceNote::Kind::File || note.text != file)
            continue;
        const bool isReadOnce =
            std::ranges::count(notes, note.location, &SourceNote::location) == 1;
        const bool endsThere = !next || next->location.file == note.location.file;
        return isReadOnce && endsThere && lines.canInsertAt(note.location)
                   ? std::optional(note.location)
                   : std::nullopt;
    }
    return std::nullopt;
}

Failure noPlaceForLine()
{
    return {Tr::tr(
        "a line would have to go into a stock file, or one that is included more than once")};
}

QString withComment(const QString &line, const QString &comment)
{
    constexpr int Column = 39;
    constexpr int CommandIndentation = 4;
    return line.leftJustified(Column - (line.startsWith('#') ? CommandIndentation : 0)) + " ; "
           + comment;
}

QString withOffset(const QString &expression, int delta)
{
    ExpressionParser parser(expression);
    const Expression whole = parser.parseExpression();
    const auto textOf = [&expression](const Expression &part) {
        return expression.mid(part.range.start, part.range.length());
    };
    const auto isBare = [&](const Expression &part) {
        return part.kind == Kind::Number && !textOf(part).startsWith('(');
    };
    if (delta == 0)
        return expression;
    if (isBare(whole))
        return numberLike(textOf(whole), whole.value + delta);
    if (whole.kind == Kind::Negation && isBare(whole.operands[0]))
        return QString::number(delta - whole.operands[0].value);

    const bool isSum =
        whole.kind == Kind::Binary && (whole.op == Operator::Add || whole.op == Operator::Subtract);
    if (!isSum || isBracketed(whole) || !isBare(whole.operands[1])) {
        const bool needsBrackets = bindsLoosely(whole) && !isBracketed(whole);
        return (needsBrackets ? '(' + expression + ')' : expression) + (delta < 0 ? '-' : '+')
               + QString::number(std::abs(delta));
    }

    const Expression &base = whole.operands[0];
    const Expression &literal = whole.operands[1];
    const int offset = (whole.op == Operator::Add ? literal.value : -literal.value) + delta;
    if (offset == 0)
        return bindsLoosely(base) ? textOf(base).sliced(1).chopped(1) : textOf(base);
    const QString between = expression.mid(base.range.end, literal.range.start - base.range.end);
    return textOf(base) + QString(between).replace(offset < 0 ? '+' : '-', offset < 0 ? '-' : '+')
           + numberLike(textOf(literal), std::abs(offset));
}

} // namespace edip
