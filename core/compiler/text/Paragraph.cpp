#include "compiler/text/Paragraph.h"

#include "formats/Characters.h"

#include <QTextBoundaryFinder>

#include <algorithm>
#include <fribidi.h>
#include <numeric>

namespace edip {
namespace {

/// A byte that the source gives as a number may be any sign.
FriBidiChar meaningOf(CodedCharacter each)
{
    return each.origin != CodeOrigin::Number      ? each.character
           : each.code >= ' ' && each.code <= '~' ? each.code
                                                  : '*';
}

QList<FriBidiLevel> levelsOf(const CodedText &text, TextDirection direction)
{
    const int count = int(text.size());
    QList<FriBidiChar> characters;
    std::ranges::transform(text, std::back_inserter(characters), meaningOf);
    QList<FriBidiCharType> types(count);
    QList<FriBidiBracketType> brackets(count);
    QList<FriBidiLevel> levels(count);
    FriBidiParType base =
        direction == TextDirection::RightToLeft ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
    fribidi_get_bidi_types(characters.data(), count, types.data());
    fribidi_get_bracket_types(characters.data(), count, types.data(), brackets.data());
    if (fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(), count, &base,
                                            levels.data())
        == 0)
        throw std::bad_alloc();
    return levels;
}

/// Before each character and at the end. Qt finds the words of Thai only where the computer has a
/// dictionary. So it gets a Latin letter for each, and a line may start with a vowel that opens a
/// syllable.
QList<bool> breaksOf(const CodedText &text)
{
    const auto opensSyllable = [](char32_t each) {
        return (each & ~0x80U) >= U'เ' && (each & ~0x80U) <= U'ไ';
    };
    QString plain;
    for (const CodedCharacter each : text) {
        const char32_t character = meaningOf(each);
        const bool isLetter =
            character == '\\'
            || (character >= 0x900 && character < 0x1800 && !QChar::isPunct(character));
        plain += isLetter             ? QChar('a')
                 : character > 0xFFFF ? QChar(u'\u4E00')
                                      : QChar(char16_t(character));
    }
    QList<bool> breaks(text.size() + 1);
    QTextBoundaryFinder finder(QTextBoundaryFinder::Line, plain);
    while (finder.toNextBoundary() >= 0)
        breaks[finder.position()] = true;
    for (qsizetype i = 1; i < text.size(); ++i)
        breaks[i] = breaks[i] || (opensSyllable(text[i].character) && plain[i - 1] == 'a');
    return breaks;
}

CodedCharacter mirrored(CodedCharacter each)
{
    FriBidiChar other = 0;
    if ((each.isOpen() || each.isAscii()) && fribidi_get_mirror_char(each.character, &other))
        return {other, each.isOpen() ? 0 : int(other), each.origin};
    return each;
}

} // namespace

TextDirection directionOf(const CodedText &text, TextDirection ofPage)
{
    for (const CodedCharacter each : text) {
        const FriBidiCharType type = fribidi_get_bidi_type(meaningOf(each));
        if (type == FRIBIDI_TYPE_RTL || type == FRIBIDI_TYPE_AL)
            return TextDirection::RightToLeft;
        if (type == FRIBIDI_TYPE_LTR
            && (ofPage == TextDirection::LeftToRight || steersShaping(each.character)))
            break;
    }
    return TextDirection::LeftToRight;
}

Paragraph::Paragraph(const CodedText &text, TextDirection direction, ClusterNumbers &numbers)
{
    const QList<FriBidiLevel> levels = levelsOf(text, direction);
    const QList<bool> breaks = breaksOf(text);
    bool isEscaped = false;
    for (const auto &[start, cluster] : piecesOf(text)) {
        // A backslash stays before the character that it protects.
        const bool escapes = text[start].code == '\\' && !isEscaped;
        const bool followsEscape = std::exchange(isEscaped, escapes);
        m_glyphs.append(cluster ? CodedCharacter(numbers.numberOf(*cluster), 0, CodeOrigin::Chosen)
                        : levels[start] % 2 == 1 ? mirrored(text[start])
                                                 : text[start]);
        m_breaks.append(breaks[start] && !followsEscape);
        m_levels.append(levels[start]);
        if (followsEscape)
            m_levels[m_levels.size() - 2] = levels[start];
    }
    m_breaks.append(true);
}

CodedText Paragraph::line(qsizetype from, qsizetype to) const
{
    QList<FriBidiStrIndex> starts;
    QList<FriBidiLevel> levels;
    for (qsizetype i = from; i < to; i += m_glyphs[i].code == '\\' ? 2 : 1) {
        starts.append(int(i));
        levels.append(m_levels[i]);
    }
    const QList<FriBidiCharType> types(starts.size(), FRIBIDI_TYPE_LTR);
    if (fribidi_reorder_line(0, types.data(), int(types.size()), 0, FRIBIDI_PAR_LTR, levels.data(),
                             nullptr, starts.data())
        == 0)
        throw std::bad_alloc();
    CodedText ordered;
    for (const int start : std::as_const(starts))
        ordered += m_glyphs.mid(start, m_glyphs[start].code == '\\' && start + 1 < to ? 2 : 1);
    return ordered;
}

} // namespace edip
