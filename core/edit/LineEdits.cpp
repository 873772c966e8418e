#include "edit/LineEdits.h"

#include "design/ObjectTypes.h"
#include "device/Tr.h"
#include "edit/Offset.h"

namespace edip {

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
    return replacing(
        source.location, source.arguments[argument],
        axisOf(command, argument)
            ? withOffset(lines.argument(source, argument), value - command.number(argument))
            : lines.spell(command.spec->parameters[argument], value, source.readAt));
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

} // namespace edip
