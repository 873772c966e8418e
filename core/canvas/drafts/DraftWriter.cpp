#include "canvas/drafts/MacroDraft.h"
#include "edit/LineEdits.h"
#include "language/Parser.h"

namespace edip {
namespace {

void rewrite(TextEdits &edits, const SourceLines &text, const CommandSource &source,
             const DraftLine &line)
{
    const SourceLocation &place = source.location;
    if (line.isRemoved) {
        // The user did not ask for a setting to go, so its comment stays.
        const QStringView whole = text.lineOf(place);
        const bool keepsComment = isSetting(source.command) && !parseLine(whole).comment.isEmpty();
        edits.push_back(
            keepsComment ? replacing(
                place, {place.range.start, static_cast<int>(whole.indexOf(';', place.range.end))},
                {})
                         : removingLine(place));
        return;
    }
    for (int i = 0; i < line.command.numbers.size(); ++i) {
        if (line.command.number(i) != source.command.number(i))
            edits.push_back(settingArgument(text, source, i, line.command.number(i)));
    }
}

using DraftLines = std::list<DraftLine>;

/// The empty line goes before the new settings that the paragraph's first command needs.
bool startsParagraph(DraftLines::const_iterator line, const DraftLines &lines)
{
    const auto isNewSetting = [](const DraftLine &each) { return !each.index && !each.portable; };
    const auto first = std::find_if_not(line, lines.end(), isNewSetting);
    return first != lines.end() && first->portable && first->portable->startsParagraph
           && line != lines.begin() && !isNewSetting(*std::prev(line));
}

/// The empty line above each paragraph that loses all its commands.
void dropEmptyParagraphs(TextEdits &edits, const SourceLines &text, const ObjectSource &macro,
                         const DraftLines &lines)
{
    std::optional<TextEdit> gap;
    for (const DraftLine &line : lines) {
        const SourceLocation *place = line.index ? &macro.commands[*line.index].location : nullptr;
        if (place && place->line > 2
            && text.line(place->file, place->line - 1).trimmed().isEmpty()) {
            if (gap)
                edits.push_back(*gap);
            gap = TextEdit::removeLine(place->file, place->line - 1);
        }
        if (!line.isRemoved)
            gap.reset();
    }
    if (gap)
        edits.push_back(*gap);
}

} // namespace

Result<TextEdits> writeDraft(const SourceLines &text, const ObjectSource &macro,
                             const std::list<DraftLine> &lines)
{
    TextEdits edits;
    const CommandSource *previous = nullptr;
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        if (line->index) {
            previous = &macro.commands[*line->index];
            rewrite(edits, text, *previous, *line);
            continue;
        }
        if (line->isRemoved)
            continue;

        const auto old = std::find_if(line, lines.end(),
                                      [](const DraftLine &each) { return each.index.has_value(); });
        const CommandSource *next =
            old == lines.end() ? nullptr : &macro.commands[old->index.value()];
        const SourceLocation above =
            previous ? gapAfter(text, *previous, next).value_or(previous->location)
                     : macro.definition;
        const bool fitsAbove = text.canInsertAt(above);
        const bool goesBeforeNext =
            next && text.canInsertAt(next->location)
            && (!fitsAbove
                || std::all_of(line, old, [](const DraftLine &each) { return each.sticksToNext; }));
        if (!fitsAbove && !goesBeforeNext)
            return noPlaceForLine();

        const SourceLocation &anchor = goesBeforeNext ? next->location : above;
        const ReadingPosition readAt = goesBeforeNext ? next->readAt
                                       : previous     ? previous->readAt
                                                      : macro.readAt;
        const CommandSource *neighbour = goesBeforeNext || !previous ? next : previous;
        const QString indentation =
            neighbour ? text.indentationOf(*neighbour) : text.usualIndentation(anchor.file);
        const PortableLine portable =
            line->portable ? *line->portable : PortableLine(text, line->command);
        const QStringList written =
            portable.commentsAbove + QStringList(portable.text(text, readAt));
        const QString source = (startsParagraph(line, lines) ? "\n" : "") + indentation
                               + written.join('\n' + indentation);
        edits.push_back(goesBeforeNext ? TextEdit::insertBefore(anchor.file, anchor.line, source)
                                       : TextEdit::insertAfter(anchor.file, anchor.line, source));
    }
    dropEmptyParagraphs(edits, text, macro, lines);
    return edits;
}

} // namespace edip
