#include "edit/Declarations.h"

#include "compiler/sources/StockLibrary.h"
#include "design/ScreenMacros.h"
#include "insight/Lookup.h"

namespace edip {

int firstLineWith(const SourceLines &lines,
                  const std::function<bool(const ObjectKey &, const ObjectSource &)> &isMeant)
{
    int first = lines.lastLine(lines.mainFile()) + 1;
    for (const auto &[key, object] : lines.build().sourceMap) {
        if ((isMacro(key.kind) && object.definition.file == lines.mainFile())
            || isMeant(key, object))
            first = std::min(first, lines.mainLineOf(ReadLine::of(object)));
    }
    return first;
}

TextEdit declare(const SourceLines &lines, Section section, const QString &text)
{
    const QString file = lines.mainFile();
    const auto isStatement = [&](int line) {
        return lines.statementAt(file, line).kind != Statement::Kind::Empty;
    };
    const auto draws = [](const ObjectKey &, const ObjectSource &macro) {
        return hasOwn(macro, drawsObject);
    };
    int last = firstLineWith(lines, draws) - 1;
    while (last > 1 && !isStatement(last))
        --last;

    const QString heading = "; " + commentFor(section) + '\n';
    for (int line = 1; line <= last; ++line) {
        const std::optional<Section> found =
            isStatement(line) ? std::nullopt : lines.statementAt(file, line).annotation.heading;
        if (found > section)
            return TextEdit::insertBefore(file, line, heading + text + '\n');
        if (found != section)
            continue;
        while (line < last && isStatement(line + 1))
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
        return note.kind == SourceNote::Kind::Use && note.namesSame(*definition);
    };
    if (!definition || isStockFile(definition->location.file)
        || std::ranges::any_of(lines.build().index.notes(), isUse))
        return {};
    const Statement statement = lines.statementAt(definition->location);
    if (statement.kind != Statement::Kind::Calculation
        || statement.nameRange != definition->location.range)
        return {};
    return removeDeclaration(lines, definition->location);
}

TextEdits removeDeclaration(const SourceLines &lines, const SourceLocation &place)
{
    const auto &[file, line, range] = place;
    TextEdits edits = {TextEdit::removeLine(file, line)};
    const Statement above = lines.statementAt(file, line - 1);
    const bool emptiesSection = line > 2 && above.kind == Statement::Kind::Empty
                                && above.annotation.heading
                                && lines.line(file, line - 2).trimmed().isEmpty()
                                && lines.line(file, line + 1).trimmed().isEmpty();
    if (emptiesSection)
        edits.insert(edits.end(),
                     {TextEdit::removeLine(file, line - 1), TextEdit::removeLine(file, line - 2)});
    return edits;
}

} // namespace edip
