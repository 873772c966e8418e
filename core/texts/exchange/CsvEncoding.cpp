#include "texts/exchange/CsvEncoding.h"

#include "device/Tr.h"
#include "formats/CodePageTables.h"
#include "formats/TextFile.h"
#include "language/KnownLanguages.h"
#include "texts/exchange/Csv.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

/// The file as one code page would have it.
struct SheetReading {
    const char *codePage = nullptr;
    bool isUsual = false; ///< What Windows saves, unless it is told otherwise.
    QString text;
    TextSheet sheet;
    int knownTexts = 0; ///< Beyond ASCII, and just as the project has them.
    bool isPlausible = true;
};

bool isAsciiText(QStringView text)
{
    return std::ranges::all_of(text, [](QChar each) { return each.unicode() < 0x80; });
}

bool isLetterOf(QChar letter, const KnownLanguage &language)
{
    if (!language.isEastAsian())
        return language.letters.contains(letter, Qt::CaseInsensitive);
    const bool isKana = letter >= QChar(0x3040) && letter <= QChar(0x30FF);
    return letter.script() == language.script || (isKana && language.code == "ja");
}

/// Whether someone could have written this in that language.
bool looksLike(const QString &text, const KnownLanguage &language)
{
    constexpr QStringView Signs = u"\u00A0°±²³µ·×÷§©®™€£¥«»„“”‚‘’–—…•¿¡½¼№";
    constexpr QStringView SignsWithinWords = u"\u00A0·’–—…";
    const bool isLatin = language.script == QChar::Script_Latin;
    const auto isAsciiLetter = [](QChar each) { return each.unicode() < 0x80 && each.isLetter(); };
    int foreignInARow = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar each = text[i];
        const QChar before = i > 0 ? text[i - 1] : QChar();
        const QChar after = i + 1 < text.size() ? text[i + 1] : QChar();
        foreignInARow = each.unicode() < 0x80 ? 0 : foreignInARow + 1;
        if (foreignInARow == 0)
            continue;
        if (language.isEastAsian()) {
            if (each.isLetter() ? !isLetterOf(each, language) : !each.isPrint())
                return false;
        } else if (Signs.contains(each)) {
            if (before.isLetter() && after.isLetter() && !SignsWithinWords.contains(each))
                return false;
        } else if (!isLetterOf(each, language) || (each.isUpper() && before.isLower())
                   || (isLatin ? foreignInARow > 4
                               : isAsciiLetter(before) || isAsciiLetter(after))) {
            return false;
        }
    }
    return true;
}

bool isPlausibleColumn(const QStringList &texts, const KnownLanguage *language,
                       const char *codePage)
{
    const auto fits = [&](const KnownLanguage &each) {
        return (!each.isEastAsian() || qstrcmp(each.wideCodePage, codePage) == 0)
               && std::ranges::all_of(
                   texts, [&each](const QString &text) { return looksLike(text, each); });
    };
    return language ? fits(*language) : std::ranges::any_of(knownLanguages(), fits);
}

void judgeReading(SheetReading &reading, const TextTable &table, const QSet<QString> &ownTexts)
{
    QMap<QString, QStringList> columns;
    for (const SheetEntry &entry : reading.sheet.entries) {
        if (isAsciiText(entry.text))
            continue;
        if (ownTexts.contains(entry.text))
            ++reading.knownTexts;
        else
            columns[entry.language].append(entry.text);
    }
    for (auto column = columns.cbegin(); column != columns.cend(); ++column) {
        const Language *own = findLanguage(table.languages, column.key());
        reading.isPlausible =
            reading.isPlausible
            && isPlausibleColumn(column.value(), own ? own->known : languageMeantBy(column.key()),
                                 reading.codePage);
    }
}

std::vector<SheetReading> readingsOf(const QByteArray &bytes, const TextTable &table)
{
    constexpr std::array Usual = {"windows-1252", "windows-1250", "windows-1251", "windows-1253",
                                  "windows-1254", "windows-1257", "GBK",          "Big5",
                                  "Shift_JIS",    "windows-949"};
    constexpr std::array Rare = {"IBM850",    "IBM437",     "IBM852",     "IBM866",     "KOI8-R",
                                 "macintosh", "ISO-8859-2", "ISO-8859-5", "ISO-8859-15"};
    QSet<QString> ownTexts;
    for (const TextRow &row : table.rows) {
        for (const auto &[page, cell] : row.cells)
            ownTexts.insert(cell.text);
    }
    std::vector<SheetReading> readings;
    const auto add = [&](const char *codePage, bool isUsual) {
        if (const std::optional<QString> text = decodeInCodePage(codePage, bytes)) {
            readings.push_back({codePage, isUsual, *text, parseCsv(*text)});
            judgeReading(readings.back(), table, ownTexts);
        }
    };
    for (const char *codePage : Usual)
        add(codePage, true);
    for (const char *codePage : Rare)
        add(codePage, false);
    return readings;
}

/// Remarks and the like may differ.
bool haveSameEntries(const std::vector<SheetReading> &readings)
{
    return std::ranges::all_of(readings, [&readings](const SheetReading &each) {
        return std::ranges::equal(each.sheet.entries, readings.front().sheet.entries, {},
                                  &SheetEntry::text, &SheetEntry::text);
    });
}

TextSheet readCsvInCodePage(const QByteArray &bytes, const TextTable &table)
{
    // The file is read once for each code page.
    constexpr qsizetype MaxBytes = 2 * 1024 * 1024;
    TextSheet refused;
    if (bytes.size() > MaxBytes) {
        refused.refuse(
            0,
            Tr::tr("a table that is not Unicode may have at most %1 MB; save it as \"CSV UTF-8\"")
                .arg(MaxBytes >> 20));
        return refused;
    }
    std::vector<SheetReading> readings = readingsOf(bytes, table);
    TextSheet western = readings.front().sheet;
    const int most = std::ranges::max(readings, {}, &SheetReading::knownTexts).knownTexts;
    std::erase_if(readings, [most](const SheetReading &each) { return each.knownTexts < most; });
    if (!haveSameEntries(readings) || (most == 0 && !readings.front().isPlausible))
        std::erase_if(readings, [](const SheetReading &each) { return !each.isPlausible; });
    if (std::ranges::any_of(readings, &SheetReading::isUsual))
        std::erase_if(readings, [](const SheetReading &each) { return !each.isUsual; });
    if (!readings.empty() && haveSameEntries(readings))
        return readings.front().sheet;

    const auto first = std::ranges::find_if(
        western.entries, [](const SheetEntry &each) { return !isAsciiText(each.text); });
    refused.addFault(first == western.entries.end() ? 0 : first->line,
                     Tr::tr("the file is not Unicode, and its encoding cannot be told from its "
                            "texts; save it as \"CSV UTF-8\""));
    return refused;
}

/// As UTF-8 looks after a program has read it as Windows-1252.
bool isMisreadUtf8(const QString &text)
{
    const Result<QByteArray> bytes = encodeText({text});
    static const QRegularExpression usualLead("[ÂÃÄÅÎÏÐÑâ-é]");
    return bytes && bytes->isValidUtf8() && text.contains(usualLead);
}

} // namespace

TextSheet readCsv(const QByteArray &bytes, const TextTable &table)
{
    TextSheet sheet;
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0")) {
        sheet.addFault(0, Tr::tr("this is a workbook; save it as \"CSV UTF-8\""));
        return sheet;
    }
    const TextFile file = decodeText(bytes);
    if (file.encoding != Encoding::Windows1252)
        return parseCsv(file.text);
    if (bytes.startsWith("\xEF\xBB\xBF")) // Damaged, which its U+FFFD will show.
        return parseCsv(QString::fromUtf8(bytes.sliced(3)));
    sheet = isAsciiText(file.text) ? parseCsv(file.text) : readCsvInCodePage(bytes, table);
    sheet.mayHaveLostCharacters = true;
    return sheet;
}

bool hasSpoiltCharacters(const QString &text, const QString &old, bool wasInCodePage)
{
    static const QRegularExpression marksForLetters(R"(\?\p{L}|(?<![\p{L}\d?!])\?\?)");
    if (text == old)
        return false;
    if (text.contains(QChar::ReplacementCharacter) || isMisreadUtf8(text)
        || (wasInCodePage && text.contains(marksForLetters) && !old.contains(marksForLetters)))
        return true;

    // Windows saves "ę" as "e" where the code page lacks it, so that looks like an edit.
    const auto mayStandFor = [wasInCodePage](QChar now, QChar before) {
        const bool isBare = now.unicode() < 0x80 && wasInCodePage
                            && (QString(before).normalized(QString::NormalizationForm_D)[0] == now
                                || QStringView(u"łŁđĐı").contains(before));
        return now == before || (before.unicode() >= 0x80 && (now == '?' || isBare));
    };
    return std::ranges::equal(text, old, mayStandFor);
}

} // namespace edip
