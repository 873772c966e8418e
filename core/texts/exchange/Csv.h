#pragma once

#include "texts/exchange/TextSheet.h"
#include "texts/table/TextTable.h"

namespace edip {

/// A header row, then a row for each text: its name, and a column for each language. In UTF-8 with
/// a byte order mark, without which Excel would guess.
QByteArray csvOf(const TextTable &table, QChar separator);

/// What Excel expects on this computer: a semicolon where the comma is the decimal sign.
QChar localCsvSeparator();

/// Finds the separator by itself. An entry for each cell under a heading, also if it is empty.
TextSheet parseCsv(QStringView text);

struct CsvRecord {
    QStringList fields;
    int line = 0; ///< Where it starts.
    bool lacksClosingQuote = false;
};

std::vector<CsvRecord> splitCsv(QStringView text, QChar separator);

/// In quotes if it must be.
QString csvField(const QString &text, QChar separator);

/// With an apostrophe before a text that a spreadsheet would take for a formula, a number or a
/// date.
QString guardedForSpreadsheet(const QString &text);
QString withoutSpreadsheetGuard(const QString &cell);

} // namespace edip
