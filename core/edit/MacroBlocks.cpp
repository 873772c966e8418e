#include "edit/MacroBlocks.h"

#include "edit/Declarations.h"
#include "insight/Lookup.h"
#include "insight/Navigation.h"
#include "language/Directives.h"

#include <QSet>

#include <set>

namespace edip {
namespace {

bool outlivesMacro(const Statement &statement)
{
    return statement.kind == Statement::Kind::Empty
               ? !statement.annotation.silencedWarnings.isEmpty()
               : !isRunByMacro(statement);
}

/// A constant that one of these lines gives a value, which a line outside them reads. Empty if
/// there is none.
QString constantHandedOn(const SourceLines &lines, const QString &file,
                         const std::set<int> &removed)
{
    QSet<QString> changed;
    for (const SourceNote &note : lines.build().index.notes()) {
        if (!note.isConstant())
            continue;
        const bool isRemoved = note.location.file == file && removed.contains(note.location.line);
        const QString name = note.text.toUpper();
        if (note.kind == SourceNote::Kind::Definition && isRemoved)
            changed.insert(name);
        else if (note.kind == SourceNote::Kind::Definition)
            changed.remove(name);
        else if (!isRemoved && changed.contains(name))
            return note.text;
    }
    return {};
}

} // namespace

std::optional<MacroBlock> blockOf(const SourceLines &lines, const ObjectKey &macro)
{
    const ObjectSource &source = lines.build().sourceMap.at(macro);
    const SourceLocation &heading = source.definition;
    if (!lines.canInsertAt(heading))
        return std::nullopt;
    MacroBlock block{heading.file, heading.line, heading.line, source.readAt};
    for (const CommandSource &command : source.commands) {
        if (command.location.file != heading.file)
            return std::nullopt;
        block.last = command.location.line;
        block.readAt = command.readAt;
    }
    while (block.first > 1 && lines.line(block.file, block.first - 1).startsWith(';'))
        --block.first;
    return block;
}

std::optional<MacroBlock> blockWithKeys(const SourceLines &lines, const ObjectKey &macro)
{
    std::optional<MacroBlock> block = blockOf(lines, macro);
    if (const std::optional<Placing> &own = lines.build().sourceMap.at(macro).placing) {
        for (const auto &[key, other] : lines.build().sourceMap) {
            const bool isOfPart = block && other.placing && other.placing->part == own->part
                                  && other.placing->start < other.placing->end;
            if (isOfPart && other.definition.line > block->last)
                block->last = blockOf(lines, key).value().last;
        }
        return block;
    }
    const std::vector<ObjectKey> outline = outlineOf(lines.build());
    for (auto key = std::ranges::find(outline, macro); block && ++key != outline.end();) {
        const bool isOfKey =
            key->kind == ObjectKind::TouchMacro || key->kind == ObjectKind::MenuMacro;
        const std::optional<MacroBlock> next = isOfKey ? blockOf(lines, *key) : std::nullopt;
        if (!next || next->file != block->file)
            break;
        block->last = next->last;
        block->readAt = next->readAt;
    }
    return block;
}

MacroBlock endOfProject(const SourceLines &lines)
{
    const QString &file = lines.build().sourceFiles.front();
    return {file, lines.lastLine(file) + 1, lines.lastLine(file), ReadingPosition::end()};
}

TextEdit appendMacro(const MacroBlock &block, const QStringList &lines)
{
    return TextEdit::insertAfter(block.file, block.last, '\n' + lines.join('\n'));
}

TextEdit cutBlock(const SourceLines &lines, const MacroBlock &block)
{
    const bool followsGap =
        block.first > 2 && lines.line(block.file, block.first - 1).trimmed().isEmpty();
    TextEdit edit = TextEdit::removeLine(block.file, block.first - (followsGap ? 1 : 0));
    edit.to = TextEdit::removeLine(block.file, block.last).to;
    return edit;
}

Result<TextEdits> removeBlock(const SourceLines &lines, const MacroBlock &block)
{
    int heading = block.first;
    while (lines.statementAt(block.file, heading).kind == Statement::Kind::Empty)
        ++heading;

    std::set<int> removed;
    bool keepsNext = false;
    for (int line = block.last; line >= block.first; --line) {
        const Statement statement = lines.statementAt(block.file, line);
        keepsNext = line != heading
                    && (outlivesMacro(statement)
                        || (keepsNext && !statement.comment.isEmpty()
                            && statement.kind == Statement::Kind::Empty));
        if (!keepsNext)
            removed.insert(line);
    }
    if (const QString name = constantHandedOn(lines, block.file, removed); !name.isEmpty())
        return Failure{
            Tr::tr("one of its commands changes '%1', which is used further down").arg(name)};
    if (std::ssize(removed) == block.last - block.first + 1)
        return TextEdits{cutBlock(lines, block)};
    TextEdits edits;
    for (const int line : removed)
        edits.push_back(TextEdit::removeLine(block.file, line));
    return edits;
}

Result<Change> removeMacro(const SourceLines &lines, const ObjectKey &macro)
{
    Change change;
    for (const auto &[key, source] : lines.build().sourceMap) {
        if (key.kind != macro.kind || key.number != macro.number)
            continue;
        const std::optional<MacroBlock> block = blockOf(lines, key);
        if (!block)
            return Failure{Tr::tr("%1 is in a stock file, or one that is included more than once")
                               .arg(describe(key))};
        const Result<TextEdits> edits = removeBlock(lines, *block);
        if (!edits)
            return edits.failure();
        change.add(*edits);
    }
    return andThen(change,
                   [name = constantOf(lines.build(), macro)](const Scene &now, const Objects &) {
                       return Change{undeclareIfUnused(now.lines(), name)};
                   });
}

/// One at a time, since each shifts the lines of the others.
Result<Change> removeOrphans(const Scene &scene, std::vector<ObjectKey> candidates)
{
    while (!candidates.empty()) {
        const ObjectKey macro = candidates.back();
        candidates.pop_back();
        if (scene.build().sourceMap.contains(macro) && scene.design().commandsNaming(macro).empty()
            && !scene.design().isScreen(macro))
            return andThen(removeMacro(scene.lines(), macro), forScene(removeOrphans, candidates));
    }
    return Change{};
}

} // namespace edip
