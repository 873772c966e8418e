#pragma once

#include "texts/exchange/TextSheet.h"
#include "texts/table/TextTable.h"

namespace edip {

/// XLIFF 1.2 with page 0 as the source, and a `<file>` for each other language. A project with one
/// language gets one without a target.
QByteArray xliffOf(const TextTable &table, const QString &projectName);

} // namespace edip
