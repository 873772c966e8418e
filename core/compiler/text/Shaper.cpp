#include "compiler/text/Shaper.h"

#include "device/ObjectTypes.h"

#include <algorithm>

namespace edip {
namespace {

/// A new line, and a key's label while it is pressed.
constexpr QByteArrayView LineEnds = "|~";

bool isAlignmentLetter(const CodedText &text, qsizetype index, QByteArrayView letters = "CLR")
{
    return index < text.size() && letters.contains(char(text[index].code));
}

} // namespace

bool Shaper::concerns(const CodedText &text)
{
    return std::ranges::any_of(text, [](CodedCharacter each) {
        return each.character > 0xFF
               && (steersShaping(each.character) || isDrawnInCluster(each.character));
    });
}

bool Shaper::shapes(CommandId id)
{
    using enum CommandId;
    return drawsText(id) || definesLabelledKey(id) || id == DefineMenuKey || id == ShowMenu
           || id == SetKeyboardLabel || isStatement(id);
}

TextDirection Shaper::directionOn(int page, const CodedText &text) const
{
    return directionOf(text, rightToLeftPages.contains(page) ? TextDirection::RightToLeft
                                                             : TextDirection::LeftToRight);
}

CodedText Shaper::shape(const CodedText &text, int page, qsizetype fixed)
{
    if (!concerns(text))
        return text;
    qsizetype end =
        std::find_if(text.begin() + fixed, text.end(),
                     [this](CodedCharacter each) { return stringCodes.contains(each.code); })
        - text.begin();
    while (end > fixed && text[end - 1].origin == CodeOrigin::Number && text[end - 1].code < ' ')
        --end;

    // A stored string may bring a key's alignment letter along.
    if (fixed == 0 && isAlignmentLetter(text, 0)
        && directionOf(text.mid(1, 1), TextDirection::LeftToRight) == TextDirection::RightToLeft)
        fixed = 1;
    const CodedText words = text.sliced(fixed, end - fixed);
    const TextDirection direction = directionOn(page, words);
    CodedText shaped = text.first(fixed);
    for (const CodedText &line : splitAfter(words, LineEnds))
        shaped += shapeLine(line, direction);
    return shaped + text.sliced(end);
}

CodedText Shaper::shapeLine(const CodedText &line, TextDirection direction)
{
    qsizetype from = 0;
    qsizetype to = line.size();
    const auto isEscaped = [&line](qsizetype i) { return i > 0 && line[i - 1].code == '\\'; };
    while (from < to && line[from].code == ' ')
        ++from;
    while (to > from && QByteArrayView(" |~").contains(char(line[to - 1].code))
           && !isEscaped(to - 1))
        --to;
    const Paragraph paragraph(line.sliced(from, to - from), direction, clusters);
    return line.first(from) + paragraph.line(0, paragraph.glyphs().size()) + line.sliced(to);
}

CodedText Shaper::shapeFor(CommandId id, const CodedText &text, int page)
{
    if (!shapes(id))
        return withoutSteering(text);
    const qsizetype fixed = id == CommandId::DefineMenuKey
                                ? (isAlignmentLetter(text, 1, "CLRclr") ? 2 : 1)
                            : definesLabelledKey(id) && isAlignmentLetter(text, 0) ? 1
                                                                                   : 0;
    return shape(text, page, std::min(fixed, text.size()));
}

std::vector<CodedText> splitAfter(const CodedText &text, QByteArrayView separators)
{
    std::vector<CodedText> parts(1);
    for (qsizetype i = 0; i < text.size(); ++i) {
        parts.back().append(text[i]);
        if (separators.contains(char(text[i].code)))
            parts.emplace_back();
        else if (text[i].code == '\\' && i + 1 < text.size())
            parts.back().append(text[++i]);
    }
    return parts;
}

} // namespace edip
