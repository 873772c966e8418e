#pragma once

#include "texts/exchange/TextSheet.h"

namespace edip {

// Excel takes a CSV file that starts with "ID" for another format.
constexpr QStringView NameHeading = u"Name";

constexpr int MaxSheetColumns = 16384; ///< As in Excel.

/// The header row of a table, which tells what the cells of the other rows are.
class SheetColumns
{
public:
    /// Whether this is the heading of the column of names, by which a header row is known.
    static bool namesTexts(const QString &heading);

    /// What is said of a file without such a row.
    static QString missingHeaderMessage();

    explicit SheetColumns(const QStringList &header);

    int nameColumn() const { return m_name; }

    /// Whether the column is for people only.
    bool isSkipped(int column) const { return m_isSkipped.value(column); }

    /// Counts a row that is not blank. False, with a fault, if it has no name.
    static bool startRow(TextSheet &sheet, const QString &name, int line);

    /// Adds an entry or a fault, or nothing for a column that is skipped.
    void addCell(TextSheet &sheet, const QString &name, int column, const QString &text,
                 int line) const;

private:
    int m_name;
    QStringList m_headings;
    QList<bool> m_isSkipped;
};

} // namespace edip
