#include "texts/exchange/SheetColumns.h"

#include "device/Tr.h"

#include <algorithm>

namespace edip {
namespace {

bool isAmongHeadings(const QString &heading, const QStringList &names)
{
    return std::ranges::any_of(names, [bare = QStringView(heading).trimmed()](const QString &name) {
        return bare.compare(name, Qt::CaseInsensitive) == 0;
    });
}

bool isRemarkHeading(const QString &heading)
{
    return isAmongHeadings(heading,
                           {"Comment", "Comments", "Note", "Notes", "Context", "Remark", "Remarks",
                            "Room", "Kommentar", "Notiz", "Bemerkung", "Hinweis"});
}

} // namespace

bool SheetColumns::namesTexts(const QString &heading)
{
    static const QStringList names = {NameHeading.toString(), "ID", "Key"};
    return isAmongHeadings(heading, names);
}

QString SheetColumns::missingHeaderMessage()
{
    return Tr::
        tr("expected a header row with the column '%1' and one for each language, as an export has")
            .arg(NameHeading);
}

SheetColumns::SheetColumns(const QStringList &header)
    : m_name(int(std::ranges::find_if(header, namesTexts) - header.begin()))
{
    for (const QString &heading : header) {
        m_isSkipped.append(m_headings.size() == m_name || isRemarkHeading(heading));
        m_headings.append(heading.trimmed());
    }
}

bool SheetColumns::startRow(TextSheet &sheet, const QString &name, int line)
{
    sheet.countRow(line);
    if (name.isEmpty())
        sheet.addFault(line, Tr::tr("this row has no name"));
    return !name.isEmpty();
}

void SheetColumns::addCell(TextSheet &sheet, const QString &name, int column, const QString &text,
                           int line) const
{
    constexpr int MostShown = 100;
    if (isSkipped(column) || sheet.isRefused || std::ssize(sheet.faults) >= MaxSheetFaults)
        return;
    if (const QString heading = m_headings.value(column); !heading.isEmpty()) {
        sheet.add({name, heading, text, line});
    } else if (!QStringView(text).trimmed().isEmpty()) {
        sheet.addFault(line, Tr::tr("column %1 has no heading, but holds '%2'")
                                 .arg(QString::number(column + 1), text.left(MostShown)));
    }
}

} // namespace edip
