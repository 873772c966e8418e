#pragma once

#include "texts/exchange/TextBriefs.h"

namespace edip {

/// An .xlsx file with a header row, and then a row for each text: its name, a column for each
/// language, its notes and its room. All cells are formatted as text.
Result<QByteArray> workbookOf(const TextTable &table, const TextBriefs &briefs);

} // namespace edip
