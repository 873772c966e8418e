#pragma once

#include "texts/exchange/TextSheet.h"

namespace edip {

/// Reads each visible sheet of an .xlsx file that has a header row. A line is a row's number.
TextSheet readWorkbook(const QByteArray &bytes);

} // namespace edip
