#include "export/texts/Csv.h"

#include "device/Tr.h"
#include "export/texts/Headings.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

// Excel takes a file that starts with "ID" for another format.
constexpr QStringView NameHeading = u"Name";

bool isAmongHeadings(const QString &heading, const QStringList &names)
{
    return names.contains(heading.trimmed(), Qt::CaseInsensitive);
}

qsizetype nameColumnOf(const QStringList &header)
{
    const auto found = std::ranges::find_if(header, [](const QString &each) {
        return isAmongHeadings(each, {NameHeading.toString(), "ID", "Key"});
    });
    return found == header.end() ? -1 : found - header.begin();
}

bool isRemarkHeading(const QString &heading)
{
    return isAmongHeadings(heading, {"Comment", "Comments", "Note", "Notes", "Context", "Remark",
                                     "Remarks", "Kommentar", "Notiz", "Bemerkung", "Hinweis"});
}

bool isBlankRecord(const CsvRecord &record)
{
    return std::ranges::all_of(record.fields,
                               [](const QString &each) { return each.trimmed().isEmpty(); });
}

/// Apostrophes at the start do not count, so that guarding can be undone for any text.
bool needsSpreadsheetGuard(QStringView text)
{
    static const QRegularExpression risk(
        R"(^\s*[=+\-@#]|^\s*(true|false|wahr|falsch)\s*$)"
        R"(|^(?=.*\d)(\P{L}|(?<!\p{L})(e|[ap]m?|(jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]))"
        R"((uary?|ruary?|ch|z|il|[eiy]|ust|tember|ober|ember)?)(?!\p{L}))*+$)",
        QRegularExpression::CaseInsensitiveOption);
    while (text.startsWith('\''))
        text = text.sliced(1);
    return text.contains(risk);
}

bool isSpreadsheetError(const QString &cell)
{
    static const QRegularExpression error(
        R"(^(#(NAME\?|(VALUE|WERT|REF|BEZUG|DIV/0|NUM|ZAHL|ERROR)!|N/A|NV)|(Err|Fehler):\d{3})$)");
    return cell.contains(error);
}

/// The separator may have a blank after it, which is then skipped where the text has it too.
std::vector<CsvRecord> splitCsvAt(QStringView text, const QString &separator)
{
    std::vector<CsvRecord> records;
    int line = 1;
    bool isQuoted = false;
    bool startsRecord = true;
    bool startsField = true;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (std::exchange(startsRecord, false))
            records.push_back({{QString()}, line});
        QStringList &fields = records.back().fields;
        const bool isFirst = std::exchange(startsField, false);
        if (text.sliced(i).startsWith(u"\r\n"))
            ++i;
        const QChar each = text[i];
        const bool endsLine = each == '\n' || each == '\r';
        line += endsLine ? 1 : 0;
        if (isQuoted && text.sliced(i).startsWith(u"\"\"")) {
            fields.back() += text[++i];
        } else if (each == '"' && (isQuoted || isFirst)) {
            isQuoted = !isQuoted;
        } else if (!isQuoted && endsLine) {
            startsRecord = startsField = true;
        } else if (!isQuoted && each == separator.front()) {
            i += text.sliced(i).startsWith(separator) ? separator.size() - 1 : 0;
            fields.append(QString());
            startsField = true;
        } else {
            fields.back() += each;
        }
    }
    if (isQuoted)
        records.back().lacksClosingQuote = true;
    return records;
}

/// Without any rows above the header. Empty if there is none.
std::vector<CsvRecord> recordsFromHeader(QStringView text, const QString &separator)
{
    std::vector<CsvRecord> records = splitCsvAt(text, separator);
    const auto header = std::ranges::find_if(records, [](const CsvRecord &each) {
        return each.fields.size() > 1 && nameColumnOf(each.fields) >= 0;
    });
    records.erase(records.begin(), header);
    return records;
}

/// With the separator that a `sep=` line names, or else the one that gives the earliest header.
std::vector<CsvRecord> recordsOfCsv(QStringView text)
{
    static const QRegularExpression declaration(R"(^"?sep=([^\r\n]))",
                                                QRegularExpression::CaseInsensitiveOption);
    const QString declared = declaration.match(text.left(8).toString()).captured(1);
    std::vector<CsvRecord> best;
    for (const QChar separator : QString(declared + "\t;,|")) {
        std::vector<CsvRecord> records = recordsFromHeader(text, separator);
        if (records.empty() || (!best.empty() && best.front().line <= records.front().line))
            continue;
        // A blank after a separator belongs to the text, unless the header has one there too.
        const bool isSpaced = records.front().fields[1].startsWith(' ');
        best = isSpaced ? recordsFromHeader(text, separator + QString(' ')) : std::move(records);
    }
    return best;
}

void addCsvRow(TextSheet &sheet, const QStringList &header, const CsvRecord &record)
{
    const qsizetype nameColumn = nameColumnOf(header);
    const QString name = withoutSpreadsheetGuard(record.fields.value(nameColumn).trimmed());
    if (record.lacksClosingQuote) {
        sheet.addFault(record.line, Tr::tr("a quotation mark opens a cell, but none closes it"));
        return;
    }
    if (name.isEmpty()) {
        sheet.addFault(record.line, Tr::tr("this row has no name"));
        return;
    }
    for (qsizetype column = 0; column < record.fields.size(); ++column) {
        const QString heading = header.value(column).trimmed();
        const QString &cell = record.fields[column];
        if (column == nameColumn || isRemarkHeading(heading))
            continue;
        if (isSpreadsheetError(cell)) {
            sheet.addFault(record.line,
                           Tr::tr("the spreadsheet has taken a text of '%1' for a formula, and "
                                  "saved %2; type an apostrophe before the text")
                               .arg(name, cell));
        } else if (!heading.isEmpty()) {
            sheet.entries.push_back({name, heading, withoutSpreadsheetGuard(cell), record.line});
        } else if (!cell.trimmed().isEmpty()) {
            sheet.addFault(record.line, Tr::tr("column %1 has no heading, but holds '%2'")
                                            .arg(QString::number(column + 1), cell));
        }
    }
}

} // namespace

QByteArray csvOf(const TextTable &table, QChar separator)
{
    QString csv = QChar(QChar::ByteOrderMark) + NameHeading.toString();
    for (const Language &language : table.languages)
        csv += separator + csvField(headingOf(language), separator);
    csv += "\r\n";
    for (const TextRow &row : table.rows) {
        csv += row.name;
        for (const Language &language : table.languages) {
            csv += separator
                   + csvField(guardedForSpreadsheet(row.cells.at(language.page).text), separator);
        }
        csv += "\r\n";
    }
    return csv.toUtf8();
}

QChar localCsvSeparator()
{
    return QLocale::system().decimalPoint() == "," ? ';' : ',';
}

TextSheet parseCsv(QStringView text)
{
    TextSheet sheet;
    const std::vector<CsvRecord> records = recordsOfCsv(text);
    if (records.empty()) {
        sheet.addFault(1, Tr::tr("expected a header row with the column '%1' and one for each "
                                 "language, as an export has")
                              .arg(NameHeading));
        return sheet;
    }
    for (const CsvRecord &record : std::span(records).subspan(1)) {
        if (!isBlankRecord(record) || record.lacksClosingQuote)
            addCsvRow(sheet, records.front().fields, record);
    }
    if (records.front().lacksClosingQuote) {
        sheet.addFault(records.front().line,
                       Tr::tr("a quotation mark opens a cell, but none closes it"));
    }
    return sheet;
}

std::vector<CsvRecord> splitCsv(QStringView text, QChar separator)
{
    return splitCsvAt(text, QString(separator));
}

/// Other separators are quoted too, since a spreadsheet may split at several.
QString csvField(const QString &text, QChar separator)
{
    const auto isSpecial = [separator](QChar each) {
        return each == separator || QStringView(u"\",;\t\r\n").contains(each);
    };
    if (std::ranges::none_of(text, isSpecial) && text.trimmed() == text)
        return text;
    return '"' + QString(text).replace('"', "\"\"") + '"';
}

QString guardedForSpreadsheet(const QString &text)
{
    return needsSpreadsheetGuard(text) ? '\'' + text : text;
}

QString withoutSpreadsheetGuard(const QString &cell)
{
    return cell.startsWith('\'') && needsSpreadsheetGuard(cell) ? cell.sliced(1) : cell;
}

} // namespace edip
