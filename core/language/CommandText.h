#pragma once

#include "device/Command.h"
#include "formats/fonts/CodePages.h"

namespace edip {

/// The letters that the stock fonts have elsewhere than Windows-1252, and their codes there.
constexpr QStringView StockLetters = u"€äöüÄÖÜß";
constexpr QByteArrayView StockLetterCodes = "\x80\x84\x94\x81\x8E\x99\x9A\xE1";

// What a source can write as letters beyond ASCII: with the stock code table, and with none.
const CharactersByCode &stockLetters();
const CharactersByCode &windowsLetters();

/// Bytes as source: strings where they are ASCII or among `letters`, else numbers.
QString bytesAsSource(QByteArrayView bytes, const CharactersByCode &letters = stockLetters());

/// The same for people to read, without quotation marks.
QString bytesAsText(QByteArrayView bytes, const CharactersByCode &letters);

/// A command as a line of source.
QString commandAsSource(const Command &command, const CharactersByCode &letters = stockLetters());

} // namespace edip
