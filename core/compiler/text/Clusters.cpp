#include "compiler/text/Clusters.h"

#include "formats/Characters.h"

#include <algorithm>

namespace edip {
namespace {

constexpr char32_t NonJoiner = U'\u200C';
constexpr char32_t Joiner = U'\u200D';

/// The display has no glyphs but those of its codes, so no cluster may grow for ever.
constexpr std::size_t LongestCluster = 32;

bool isAmong(char32_t character, std::u32string_view characters)
{
    return characters.find(character) != std::u32string_view::npos;
}

/// By Unicode's rules for grapheme clusters and conjuncts. Qt's own differ between its versions.
bool continues(const std::u32string &cluster, char32_t next)
{
    constexpr int Virama = 9;
    if (cluster.size() >= LongestCluster)
        return false;
    if (QChar::isMark(next) || isAmong(next, U"\u0E33\u0EB3") || next == Joiner
        || next == NonJoiner)
        return true;

    // Lam and alef are one glyph in every typeface.
    if (cluster.front() == U'ل' && isAmong(next, U"اآأإ"))
        return std::all_of(cluster.begin() + 1, cluster.end(),
                           [](char32_t each) { return QChar::isMark(each); });
    const bool asksForConjunct = cluster.back() == Joiner && cluster.size() > 1;
    const char32_t last = cluster[cluster.size() - (asksForConjunct ? 2 : 1)];
    const QChar::Script script = QChar::script(next);
    const bool showsVirama = script == QChar::Script_Thai || script == QChar::Script_Sinhala
                             || (script == QChar::Script_Tamil && !isAmong(next, U"ஷர"));
    return QChar::combiningClass(last) == Virama && QChar::isLetter(next)
           && script == QChar::script(last) && (asksForConjunct || !showsVirama);
}

/// Of the nearest character in that direction that is no mark.
QChar::JoiningType joiningFrom(const CodedText &text, qsizetype index, int step)
{
    for (std::size_t count = 0; index >= 0 && index < text.size() && count < LongestCluster;
         index += step, ++count) {
        const QChar::JoiningType type = QChar::joiningType(char32_t(text[index].character));
        if (type != QChar::Joining_Transparent)
            return type;
    }
    return QChar::Joining_None;
}

/// Whether the letters before and after this place are joined.
bool joinsAt(const CodedText &text, qsizetype index)
{
    const auto reaches = [](QChar::JoiningType type, QChar::JoiningType side) {
        return type == side || type == QChar::Joining_Dual || type == QChar::Joining_Causing;
    };
    return reaches(joiningFrom(text, index - 1, -1), QChar::Joining_Left)
           && reaches(joiningFrom(text, index, 1), QChar::Joining_Right);
}

} // namespace

char32_t ClusterNumbers::numberOf(const Cluster &cluster)
{
    constexpr char32_t Count = 0x200000 - First; // What a CodedCharacter can hold.
    char32_t hash = 0;
    for (const char32_t each : cluster.text)
        hash = (hash * 1021 + each) % Count;
    hash = hash * 4 + (cluster.joinsPrevious ? 2 : 0) + (cluster.joinsNext ? 1 : 0);
    for (;; hash += 4099) {
        const char32_t number = First + hash % Count;
        const auto known = m_clusters.constFind(number);
        if (known == m_clusters.cend())
            m_clusters.insert(number, cluster);
        else if (*known != cluster && m_clusters.size() < Count / 2)
            continue;
        return number;
    }
}

QString ClusterNumbers::describe(char32_t character) const
{
    if (!isCluster(character))
        return describeCharacter(character);
    const std::u32string text = at(character).text;
    return text.size() == 1 ? describeCharacter(text.front()) : QString::fromStdU32String(text);
}

CodedCharacter fillerOf(char32_t filler, ClusterNumbers &numbers)
{
    return {numbers.numberOf({{filler}}), 0, CodeOrigin::Chosen};
}

bool steersShaping(char32_t character)
{
    return (character >= U'\u200B' && character <= U'\u200F') || character == U'\u061C'
           || (character >= U'\u202A' && character <= U'\u202E')
           || (character >= U'\u2066' && character <= U'\u2069');
}

CodedText withoutSteering(CodedText text)
{
    text.removeIf(
        [](CodedCharacter each) { return each.isOpen() && steersShaping(each.character); });
    return text;
}

bool isDrawnInCluster(char32_t character)
{
    // The blocks from Hebrew to Myanmar, with their digits and punctuation.
    return character >= 0x300 && !steersShaping(character)
           && ((character >= 0x590 && character < 0x10A0) || needsShaping(character));
}

std::vector<TextPiece> piecesOf(const CodedText &text)
{
    std::vector<TextPiece> pieces;
    for (qsizetype start = 0, end = 1; start < text.size(); start = end++) {
        const CodedCharacter first = text[start];
        if (first.isOpen() && steersShaping(first.character))
            continue;
        const bool mayGrow =
            first.isOpen() || (first.isAscii() && QChar::isLetterOrNumber(first.code));
        Cluster cluster{{first.character}};
        while (mayGrow && end < text.size() && text[end].isOpen()
               && continues(cluster.text, text[end].character))
            cluster.text += text[end++].character;
        cluster.joinsPrevious = joinsAt(text, start);
        cluster.joinsNext =
            joinsAt(text, end) || (cluster.text.back() == Joiner && joinsAt(text, end - 1));

        // All that they tell a letter that joins has been noted.
        while (isAmong(cluster.text.back(), U"\u200C\u200D")
               && (QChar::script(char32_t(first.character)) < QChar::Script_Devanagari))
            cluster.text.pop_back();
        const bool isCluster =
            cluster.text.size() > 1 || (first.isOpen() && isDrawnInCluster(first.character));
        pieces.push_back({start, isCluster ? std::optional(cluster) : std::nullopt});
    }
    return pieces;
}

} // namespace edip
