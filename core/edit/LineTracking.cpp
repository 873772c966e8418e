#include "edit/LineTracking.h"

namespace edip {
namespace {

/// `move` gives a line's new number, or none if it has gone.
ObjectIds withMovedLines(const ObjectIds &ids,
                         const std::function<std::optional<int>(const SourceLine &)> &move)
{
    ObjectIds moved;
    for (ObjectId id : ids) {
        for (SourceLine &each : id.lines)
            each.line = move(each).value_or(0);
        if (std::ranges::count(id.lines, 0, &SourceLine::line) == 0)
            moved.push_back(std::move(id));
    }
    return moved;
}

/// Between the lines that both texts start and end with, a line is found by its words. One that has
/// been changed keeps its number, unless lines have come or gone too.
std::optional<int> lineInOtherText(const QList<QStringView> &before,
                                   const QList<QStringView> &after, int line)
{
    const qsizetype head = std::ranges::mismatch(before, after).in1 - before.begin();
    const qsizetype tail =
        std::mismatch(before.rbegin(), before.rend() - head, after.rbegin(), after.rend() - head)
            .first
        - before.rbegin();
    if (line <= head || (before.size() == after.size() && before[line - 1] == after[line - 1]))
        return line;
    if (line > before.size() - tail)
        return static_cast<int>(line + after.size() - before.size());
    if (const qsizetype same = after.first(after.size() - tail).indexOf(before[line - 1], head);
        same >= 0)
        return static_cast<int>(same + 1);
    return before.size() == after.size() ? std::optional(line) : std::nullopt;
}

} // namespace

ObjectIds idsAfter(const ObjectIds &ids, const TextEdits &edits)
{
    return withMovedLines(ids, [&edits](const SourceLine &old) -> std::optional<int> {
        const TextPosition start{old.line, 0};
        int line = old.line;
        for (const TextEdit &edit : edits) {
            if (edit.file != old.file)
                continue;
            if (edit.to <= start)
                line += static_cast<int>(edit.text.count('\n')) - (edit.to.line - edit.from.line);
            else if (edit.from <= start && edit.from.line != edit.to.line)
                return std::nullopt;
        }
        return line;
    });
}

ObjectIds idsAfter(const ObjectIds &ids, const SourceLines &before, const SourceLines &after)
{
    return withMovedLines(ids, [&](const SourceLine &old) {
        return lineInOtherText(before.linesOf(old.file), after.linesOf(old.file), old.line);
    });
}

} // namespace edip
