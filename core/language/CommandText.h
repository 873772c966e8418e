#pragma once

#include "device/Command.h"

namespace edip {

/// The letters that the stock fonts have elsewhere than Windows-1252, and their codes there.
constexpr QStringView StockLetters = u"€äöüÄÖÜß";
constexpr QByteArrayView StockLetterCodes = "\x80\x84\x94\x81\x8E\x99\x9A\xE1";

/// Bytes as source: strings where they are readable, else numbers. With `hasStockCodes` the source
/// must have selected the stock code table.
QString bytesAsSource(QByteArrayView bytes, bool hasStockCodes);

/// The same for people to read, without quotation marks.
QString bytesAsText(QByteArrayView bytes, bool hasStockCodes);

/// A command as a line of source, for the stock code table.
QString commandAsSource(const Command &command);

} // namespace edip
