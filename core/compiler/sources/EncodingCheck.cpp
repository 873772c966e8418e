#include "compiler/sources/EncodingCheck.h"

#include "device/Tr.h"
#include "formats/Characters.h"
#include "formats/TextFile.h"

namespace edip {
namespace {

struct Misreading {
    SourceLocation place;
    QString seen;
    char32_t meant = 0;
};

/// The character whose UTF-8 bytes the text starts with, and how many they are.
std::optional<std::pair<char32_t, int>> utf8At(QStringView text)
{
    const char16_t lead = text.front().unicode();
    const int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    QByteArray bytes;
    for (const QChar each : text.first(std::min<qsizetype>(length, text.size())))
        bytes += toWindows1252(each).value_or('?');
    if (length == 0 || !bytes.isValidUtf8())
        return std::nullopt;
    const char32_t character = QString::fromUtf8(bytes).toUcs4().value(0, QChar::ByteOrderMark);

    // A German word may well end in ß and a quotation mark.
    return QChar::script(character) == QChar::Script_Nko
                   || QChar::category(character) == QChar::Other_NotAssigned
               ? std::nullopt
               : std::optional(std::pair(character, length));
}

/// Without a branch, so that it takes many characters at once.
bool hasHighCharacters(QStringView text)
{
    char16_t bits = 0;
    for (const QChar each : text)
        bits |= each.unicode();
    return bits >= 0x80;
}

bool isInWindows1252(const Misreading &each)
{
    return toWindows1252(textOf(each.meant).front()).has_value();
}

struct EncodingFindings {
    std::vector<Misreading> misread;
    std::vector<Misreading> strays;

    /// Real words seldom have "Ã¼" in them, but a letter before a closing mark may be UTF-8 too.
    bool isConvincing() const
    {
        const auto isWestern = [](const Misreading &each) {
            return each.meant == QChar::ByteOrderMark || isInWindows1252(each);
        };
        const auto isOdd = [](const Misreading &each) {
            return !QStringView(u"“”‘’«»…–—\u00A0").contains(each.seen.back());
        };
        return std::ranges::any_of(misread, isWestern)
               || (wasReadAsWindows1252()
                   && std::ranges::count_if(misread, isOdd)
                          >= std::max<qsizetype>(std::ssize(strays), 1));
    }

    bool wasReadAsWindows1252() const { return std::ranges::all_of(strays, isInWindows1252); }
};

EncodingFindings findMisreadings(const QString &text, const QString &file)
{
    EncodingFindings findings;
    int number = 0;
    for (const QStringView line : splitLines(text)) {
        ++number;
        for (int column = 0; column < line.size(); ++column) {
            if (line[column].unicode() < 0x80)
                continue;
            const auto utf8 = utf8At(line.sliced(column));
            const auto [meant, length] = utf8.value_or(std::pair(line[column].unicode(), 1));
            (utf8 ? findings.misread : findings.strays)
                .push_back({{file, number, {column, column + length}},
                            line.sliced(column, length).toString(),
                            meant});
            column += length - 1;
        }
    }
    return findings;
}

} // namespace

void checkEncoding(const QString &text, Reporter &reporter)
{
    const auto mayBeMisread = [](QChar first, QChar second) {
        return first.unicode() >= 0xC2 && first.unicode() <= 0xF4 && second.unicode() >= 0x80
               && uchar(toWindows1252(second).value_or('\xFF')) < 0xC0;
    };
    if (!hasHighCharacters(text) || std::ranges::adjacent_find(text, mayBeMisread) == text.end())
        return;
    const EncodingFindings findings = findMisreadings(text, reporter.openFiles().back().file);
    if (!findings.isConvincing())
        return;

    Remedy remedy{Tr::tr("Repair the characters")};
    for (const auto &[place, seen, meant] : findings.misread) {
        remedy.edits.push_back(
            TextEdit::replace(place.file, place.line, place.range,
                              meant == QChar::ByteOrderMark ? "" : textOf(meant)));
    }
    const Misreading &first = findings.misread.front();
    const QString effect =
        Tr::tr("%1 in line %2 is read as '%3'")
            .arg(describeCharacter(first.meant), QString::number(first.place.line), first.seen);
    if (findings.strays.empty() || !findings.wasReadAsWindows1252()) {
        reporter.warnAt(Warning::MixedEncoding, first.place,
                        Tr::tr("%1; type it again").arg(effect), {.remedy = remedy});
        return;
    }
    const Misreading &stray = findings.strays.front();
    reporter.warnAt(
        Warning::MixedEncoding, stray.place,
        Tr::tr("this byte for %1 is not UTF-8, so the whole file counts as Windows-1252, "
               "and %2; save all of it in one encoding")
            .arg(describeCharacter(stray.meant), effect),
        {.remedy = remedy});
}

} // namespace edip
