#include "edit/Declarations.h"

#include "compiler/sources/StockLibrary.h"
#include "design/ScreenMacros.h"
#include "device/ObjectTypes.h"
#include "formats/TextFile.h"
#include "insight/Lookup.h"
#include "language/Parser.h"
#include "language/Roles.h"

#include <QFileInfo>

namespace edip {
namespace {

bool isCommentLine(const SourceLines &lines, const QString &file, int line)
{
    return lines.line(file, line).trimmed().startsWith(';');
}

/// The first line of the comment above a line, or else that line.
int startOfComment(const SourceLines &lines, const QString &file, int line)
{
    while (isCommentLine(lines, file, line - 1))
        --line;
    return line;
}

/// The comment at the end of a line may go on below it, indented far beyond any command.
int endOfComment(const SourceLines &lines, const QString &file, int line)
{
    constexpr int DeepestIndentation = 8;
    const auto goesOn = [&](int next) {
        const QStringView text = lines.line(file, next);
        const QStringView before = text.left(text.indexOf(';'));
        return isCommentLine(lines, file, next)
               && before.size() + before.count('\t') * (DeepestIndentation - 1)
                      > DeepestIndentation;
    };
    while (!lines.statementAt(file, line).comment.isEmpty() && goesOn(line + 1))
        ++line;
    return line;
}

/// The heading that a line stands under, with no empty line between.
std::optional<Section> sectionAt(const SourceLines &lines, const QString &file, int line)
{
    for (; !lines.line(file, line).trimmed().isEmpty(); --line) {
        const std::optional<Section> heading =
            isCommentLine(lines, file, line) ? lines.statementAt(file, line).annotation.heading
                                             : std::nullopt;
        if (heading)
            return heading;
    }
    return std::nullopt;
}

/// Whether the line assigns a constant, and the next stores something under that number.
bool numbersNextLine(const SourceLines &lines, const QString &file, int line)
{
    const Statement own = lines.statementAt(file, line);
    const Statement next = lines.statementAt(file, line + 1);
    return own.kind == Statement::Kind::Calculation && next.kind == Statement::Kind::Directive
           && !next.arguments.empty() && isSameName(next.arguments.front().text, own.name);
}

std::optional<Section> sectionOfObject(const CompileResult &build, const ObjectKey &key,
                                       const ObjectSource &source)
{
    if (key.kind == ObjectKind::TouchMacro)
        return Section::Keys;
    if (key.kind == ObjectKind::Picture || key.kind == ObjectKind::Button)
        return Section::Pictures;
    if (key.kind != ObjectKind::Macro)
        return std::nullopt;
    if (source.isScreen() || clearsDisplay(build, key))
        return Section::Screens;
    return hasOwn(source, drawsObject) ? std::optional(Section::Parts) : std::nullopt;
}

/// The constants that belong to a section by what they are used for, wherever they stand.
QSet<QString> constantsOfKind(const CompileResult &build, Section section)
{
    QSet<QString> names;
    for (const auto &[key, source] : build.sourceMap) {
        if (sectionOfObject(build, key, source) == section)
            names << constantOf(build, key);
        for (const CommandSource &each : source.body()) {
            if (section == Section::Colours && each.command.id() == CommandId::DefineColour)
                names << constantAt(build, each, 0);
            if (section != (downCodeArgument(each.command) ? Section::Keys : Section::Gauges))
                continue;
            for (const int argument : ownNumberArguments(each.command))
                names << constantAt(build, each, argument);
        }
    }
    return names;
}

/// The last of those that is early enough. The theme's constants do not count, nor do those
/// under the heading of another section.
std::optional<ReadLine> lastOfKind(const SourceLines &lines, Section section,
                                   const std::function<bool(const ReadLine &)> &isEarlyEnough)
{
    std::optional<ReadLine> last;
    for (const QString &name : constantsOfKind(lines.build(), section)) {
        const std::optional<ReadLine> own = lines.fixedNumber(name);
        if (own && !isStockFile(own->file) && QFileInfo(own->file).fileName() != ThemeFile
            && isEarlyEnough(*own)
            && lines.statementAt(own->file, own->line).kind == Statement::Kind::Calculation
            && sectionAt(lines, own->file, own->line).value_or(section) == section
            && (!last || lines.precedes(*last, *own)))
            last = own;
    }
    return last;
}

/// Whether all constants that `text` names have their values after a line.
bool knowsNamesOf(const SourceLines &lines, const ReadLine &place, const QString &text)
{
    return std::ranges::all_of(splitLines(text), [&](QStringView line) {
        return std::ranges::all_of(parseLine(line).arguments, [&](const Expression &argument) {
            return argument.kind != Expression::Kind::Constant || !lines.definitionOf(argument.text)
                   || lines.definitionOf(argument.text, place.readAt);
        });
    });
}

/// The line that `text` can follow to stand with its kind, up to the main file's line `last`.
std::optional<ReadLine> placeWithKind(const SourceLines &lines, Section section,
                                      const QString &text, int last)
{
    const auto isEarlyEnough = [&](const ReadLine &place) {
        return lines.mainLineOf(place) <= last;
    };
    std::optional<ReadLine> place = lastOfKind(lines, section, isEarlyEnough);
    if (!place)
        return std::nullopt;
    const bool storesPicture = section == Section::Pictures && text.contains('<');
    for (const auto &[key, source] : lines.build().sourceMap) {
        const ReadLine own = ReadLine::of(source);
        if (storesPicture && sectionOfObject(lines.build(), key, source) == section
            && own.file == place->file && own.line > place->line && isEarlyEnough(own))
            place = own;
    }
    // A file's name is written as the main file would name it.
    if ((storesPicture && place->file != lines.mainFile()) || !knowsNamesOf(lines, *place, text))
        return std::nullopt;
    if (numbersNextLine(lines, place->file, place->line)) {
        if (section != Section::Pictures)
            return std::nullopt; // What follows is the inside of a macro.
        ++place->line;
    }
    return place;
}

/// The main file's last statement before its macros. The first macro keeps a constant that stands
/// alone right above it.
int lastDeclaration(const SourceLines &lines)
{
    const QString file = lines.mainFile();
    const auto draws = [](const ObjectKey &, const ObjectSource &macro) {
        return hasOwn(macro, drawsObject);
    };
    const auto kindAt = [&](int line) { return lines.statementAt(file, line).kind; };
    int last = firstLineWith(lines, draws) - 1;
    if (numbersNextLine(lines, file, last) && kindAt(last - 1) == Statement::Kind::Empty
        && !sectionAt(lines, file, last))
        --last;
    while (last > 1 && kindAt(last) == Statement::Kind::Empty)
        --last;
    return std::max(last, 1);
}

} // namespace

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
    const int last = lastDeclaration(lines);
    const auto isStatement = [&](int line) {
        return lines.statementAt(file, line).kind != Statement::Kind::Empty;
    };
    const auto headingAt = [&](int line) {
        return isStatement(line) ? std::nullopt : lines.statementAt(file, line).annotation.heading;
    };
    const auto after = [&](const QString &path, int line, const QString &added) {
        return TextEdit::insertAfter(path, endOfComment(lines, path, line), added);
    };

    std::optional<int> emptySection; // Its last line.
    std::optional<int> laterHeading;
    for (int line = 1; line <= last; ++line) {
        if (headingAt(line) > section && !laterHeading)
            laterHeading = line;
        if (headingAt(line) != section)
            continue;
        while (isCommentLine(lines, file, line + 1) && !headingAt(line + 1))
            ++line;
        const int end = line;
        while (line < last && isStatement(line + 1))
            ++line;
        if (line > end)
            return after(file, line, text);
        emptySection = line;
    }
    if (const std::optional<ReadLine> place = placeWithKind(lines, section, text, last))
        return after(place->file, place->line, text);
    if (emptySection)
        return TextEdit::insertAfter(file, *emptySection, text);
    const QString whole = "; " + commentFor(section) + '\n' + text;
    return laterHeading ? TextEdit::insertBefore(file, startOfComment(lines, file, *laterHeading),
                                                 whole + '\n')
                        : after(file, last, '\n' + whole);
}

TextEdit declareFor(const SourceLines &lines, const ReadLine &user, Section section,
                    const QString &name, int value)
{
    const QString text = name + " = " + QString::number(value);
    const std::optional<ReadLine> kin = lastOfKind(
        lines, section, [&](const ReadLine &place) { return lines.precedes(place, user); });
    if (kin && !numbersNextLine(lines, kin->file, kin->line))
        return TextEdit::insertAfter(kin->file, endOfComment(lines, kin->file, kin->line), text);
    int line = user.line;
    while (isCommentLine(lines, user.file, line - 1)
           && !lines.statementAt(user.file, line - 1).annotation.heading)
        --line;
    return TextEdit::insertBefore(user.file, line, text);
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
