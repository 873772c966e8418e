#include "texts/exchange/Csv.h"

#include "device/Tr.h"
#include "texts/exchange/SheetColumns.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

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
    return (cell.startsWith('#') || cell.contains(':')) && cell.contains(error);
}

/// Gives one record at a time, so that the caller can stop at a limit.
class CsvReader
{
public:
    /// The separator may have a blank after it, which is then skipped where the text has it too.
    CsvReader(QStringView text, QString separator)
        : m_rest(text)
        , m_separator(std::move(separator))
    {}

    /// Null at the end; otherwise valid until the next call. A record with too many fields is cut
    /// off after the first of those.
    const CsvRecord *next()
    {
        if (m_rest.isEmpty())
            return nullptr;
        m_record.fields.clear();
        m_record.line = m_line;
        for (bool goesOn = true; goesOn && m_record.fields.size() <= MaxSheetColumns;)
            goesOn = readField(m_record.fields.emplace_back());
        return &m_record;
    }

private:
    bool accept(QChar character)
    {
        const bool isNext = !m_rest.isEmpty() && m_rest.front() == character;
        m_rest = m_rest.sliced(isNext ? 1 : 0);
        return isNext;
    }

    /// Returns whether another follows in the same record.
    bool readField(QString &field)
    {
        bool isQuoted = accept('"');
        while (!m_rest.isEmpty()) {
            QChar each = m_rest.front();
            m_rest = m_rest.sliced(1);
            if (each == '\r' && accept('\n'))
                each = '\n';
            const bool endsLine = each == '\n' || each == '\r';
            m_line += endsLine ? 1 : 0;
            if (isQuoted && each == '"' && !accept('"')) {
                isQuoted = false;
            } else if (!isQuoted && endsLine) {
                return false;
            } else if (!isQuoted && each == m_separator.front()) {
                if (m_separator.size() > 1)
                    accept(m_separator.back());
                return true;
            } else {
                field += each;
            }
        }
        m_record.lacksClosingQuote = isQuoted;
        return false;
    }

    QStringView m_rest;
    QString m_separator;
    CsvRecord m_record;
    int m_line = 1;
};

/// Skips any rows above the header. Null if there is none.
const CsvRecord *readUpToHeader(CsvReader &reader)
{
    const CsvRecord *record = reader.next();
    while (record
           && (record->fields.size() < 2
               || std::ranges::none_of(record->fields, SheetColumns::namesTexts)))
        record = reader.next();
    return record;
}

/// The one that a `sep=` line names, or else the one that gives the earliest header. Empty if none
/// gives a header near the start.
QString separatorOfCsv(QStringView text)
{
    constexpr qsizetype SearchedCharacters = 65536;
    static const QRegularExpression declaration(R"(^"?sep=([^\r\n]))",
                                                QRegularExpression::CaseInsensitiveOption);
    const QString declared = declaration.match(text.left(8).toString()).captured(1);
    QString best;
    int bestLine = 0;
    for (const QChar separator : QString(declared + "\t;,|")) {
        CsvReader reader(text.left(SearchedCharacters), separator);
        const CsvRecord *header = readUpToHeader(reader);
        if (!header || (!best.isEmpty() && bestLine <= header->line))
            continue;
        // A blank after a separator belongs to the text, unless the header has one there too.
        best = header->fields[1].startsWith(' ') ? separator + QString(' ') : separator;
        bestLine = header->line;
    }
    return best;
}

/// Adds a fault if it is not.
bool isWholeRecord(TextSheet &sheet, const CsvRecord &record)
{
    if (record.fields.size() > MaxSheetColumns)
        sheet.refuse(record.line,
                     Tr::tr("the table has more than %1 columns").arg(MaxSheetColumns));
    else if (record.lacksClosingQuote)
        sheet.addFault(record.line, Tr::tr("a quotation mark opens a cell, but none closes it"));
    return !sheet.isRefused && !record.lacksClosingQuote;
}

void addCsvRow(TextSheet &sheet, const SheetColumns &columns, const CsvRecord &record)
{
    constexpr int MostShown = 100;
    const QString name =
        withoutSpreadsheetGuard(record.fields.value(columns.nameColumn()).trimmed());
    if (!SheetColumns::startRow(sheet, name, record.line))
        return;
    for (int column = 0; column < record.fields.size(); ++column) {
        const QString &cell = record.fields[column];
        if (columns.isSkipped(column) || std::ssize(sheet.faults) >= MaxSheetFaults)
            continue;
        if (isSpreadsheetError(cell)) {
            sheet.addFault(record.line,
                           Tr::tr("the spreadsheet has taken a text of '%1' for a formula, and "
                                  "saved %2; type an apostrophe before the text")
                               .arg(name.left(MostShown), cell));
        } else {
            columns.addCell(sheet, name, column, withoutSpreadsheetGuard(cell), record.line);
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
    const QString separator = separatorOfCsv(text);
    CsvReader reader(text, separator);
    const CsvRecord *header = separator.isEmpty() ? nullptr : readUpToHeader(reader);
    if (!header) {
        sheet.addFault(1, SheetColumns::missingHeaderMessage());
        return sheet;
    }
    if (!isWholeRecord(sheet, *header))
        return sheet;
    const SheetColumns columns(header->fields);
    for (const CsvRecord *row = reader.next(); row && !sheet.isRefused; row = reader.next()) {
        if (isWholeRecord(sheet, *row) && !isBlankRecord(*row))
            addCsvRow(sheet, columns, *row);
    }
    return sheet;
}

std::vector<CsvRecord> splitCsv(QStringView text, QChar separator)
{
    std::vector<CsvRecord> records;
    CsvReader reader(text, separator);
    while (const CsvRecord *record = reader.next())
        records.push_back(*record);
    return records;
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
