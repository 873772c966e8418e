#include "edit/Declarations.h"

#include "compiler/sources/StockLibrary.h"
#include "insight/Lookup.h"
#include "language/Parser.h"

namespace edip {
namespace {

/// The main file's line with the first macro, or with the `Include` of one that draws.
int firstDrawingLine(const SourceLines &lines)
{
    const CompileResult &build = lines.build();
    const QString &file = build.sourceFiles.front();
    const std::vector<SourceNote> &notes = build.index.notes();
    int first = lines.lastLine(file) + 1;
    for (const auto &[key, macro] : build.sourceMap) {
        if (isMacro(key.kind) && macro.definition.file == file) {
            first = std::min(first, macro.definition.line);
            continue;
        }
        if (std::ranges::none_of(macro.commands, [](const CommandSource &source) {
                return typeStartedBy(source.command.id()).has_value();
            }))
            continue;
        std::size_t note = macro.readAt.notes;
        while (note > 0 && notes[note - 1].location.file != file)
            --note;
        first = note > 0 ? std::min(first, notes[note - 1].location.line) : first;
    }
    return first;
}

bool isStatement(QStringView line)
{
    return parseLine(line).kind != Statement::Kind::Empty;
}

std::optional<Section> headingIn(QStringView line)
{
    return isStatement(line) ? std::nullopt : parseLine(line).annotation.heading;
}

} // namespace

TextEdit declare(const SourceLines &lines, Section section, const QString &text)
{
    const QString &file = lines.build().sourceFiles.front();
    int last = firstDrawingLine(lines) - 1;
    while (last > 1 && !isStatement(lines.line(file, last)))
        --last;

    const QString heading = "; " + commentFor(section) + '\n';
    for (int line = 1; line <= last; ++line) {
        const std::optional<Section> found = headingIn(lines.line(file, line));
        if (found > section)
            return TextEdit::insertBefore(file, line, heading + text + '\n');
        if (found != section)
            continue;
        while (line < last && isStatement(lines.line(file, line + 1)))
            ++line;
        return TextEdit::insertAfter(file, line, text);
    }
    return TextEdit::insertAfter(file, std::max(last, 1), '\n' + heading + text);
}

TextEdit declare(const SourceLines &lines, Section section, const QString &name, int value)
{
    return declare(lines, section, name + " = " + QString::number(value));
}

TextEdits undeclareIfUnused(const SourceLines &lines, const QString &name)
{
    const SourceNote *definition = lines.definitionOf(name);
    const auto isUse = [definition](const SourceNote &note) {
        return note.kind == SourceNote::Kind::Use && note.namesSameConstant(*definition);
    };
    if (!definition || isStockFile(definition->location.file)
        || std::ranges::any_of(lines.build().index.notes(), isUse))
        return {};
    const auto &[file, line, range] = definition->location;
    const Statement statement = lines.statementAt(file, line);
    if (statement.kind != Statement::Kind::Calculation || statement.nameRange != range)
        return {};
    TextEdits edits = {TextEdit::removeLine(file, line)};
    const bool emptiesSection = line > 2 && headingIn(lines.line(file, line - 1))
                                && lines.line(file, line - 2).trimmed().isEmpty()
                                && lines.line(file, line + 1).trimmed().isEmpty();
    if (emptiesSection)
        edits.insert(edits.end(),
                     {TextEdit::removeLine(file, line - 1), TextEdit::removeLine(file, line - 2)});
    return edits;
}

} // namespace edip
