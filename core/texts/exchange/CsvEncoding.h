#pragma once

#include "texts/exchange/TextSheet.h"
#include "texts/table/TextTable.h"

namespace edip {

/// Reads a CSV file in whatever encoding a spreadsheet has saved it.
///
/// A file that is not Unicode does not name its code page. That counts as known if just one gives
/// back most of the project's own texts, or else if just one gives words in the letters of each
/// column's language. Otherwise the sheet has a fault.
///
/// Guessing code pages is not our job. It stays only because released imports rely on it: keep it
/// in this one file, and add nothing to it.
TextSheet readCsv(const QByteArray &bytes, const TextTable &table);

/// Whether saving in a code page has turned characters into '?', or has otherwise spoilt them.
/// `old` is what the project has there.
bool hasSpoiltCharacters(const QString &text, const QString &old, bool wasInCodePage);

} // namespace edip
