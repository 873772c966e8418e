#include "texts/exchange/TextSheet.h"

#include "device/Tr.h"

namespace edip {

void TextSheet::refuse(int line, const QString &message)
{
    if (isRefused)
        return;
    *this = {};
    addFault(line, message);
    isRefused = true;
}

void TextSheet::addFault(int line, const QString &message)
{
    if (!isRefused && std::ssize(faults) < MaxSheetFaults)
        faults.push_back({Severity::Error, {{}, line}, message});
}

void TextSheet::countRow(int line)
{
    if (++rowCount > MaxSheetRows)
        refuse(line, Tr::tr("the table has more than %1 rows").arg(MaxSheetRows));
}

void TextSheet::add(SheetEntry entry)
{
    constexpr qsizetype LongestText = 65535;
    constexpr qsizetype LongestName = 1000;
    if (std::ssize(entries) >= MaxSheetCells)
        refuse(entry.line, Tr::tr("the table has more than %1 cells").arg(MaxSheetCells));
    else if (std::max(entry.text.size(), entry.original.size()) > LongestText)
        refuse(entry.line, Tr::tr("a text has more than %1 characters").arg(LongestText));
    else if (!entry.text.isEmpty()
             && std::max(entry.name.size(), entry.language.size()) > LongestName)
        refuse(entry.line,
               Tr::tr("a name or a heading has more than %1 characters").arg(LongestName));
    else if (!isRefused)
        entries.push_back(std::move(entry));
}

} // namespace edip
