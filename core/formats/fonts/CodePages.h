#pragma once

#include <map>
#include <optional>

namespace edip {

/// What the codes of a display stand for.
using CharactersByCode = std::map<int, char32_t>;

/// The lowest code of this character, or else of one that looks the same.
std::optional<int> codeOf(const CharactersByCode &characters, char32_t character);

bool holds(const CharactersByCode &characters, int code, char32_t character);

/// The character that `code` stands for in a code page such as "windows-1251" or "IBM437".
/// None if there is no such character, or the page is unknown.
std::optional<char32_t> characterInCodePage(const char *codePage, int code);

/// The name of the code page of the displays' ROM and of most of the vendor's fonts. It is DOS
/// code page 437, but for five codes.
constexpr const char *StockCodePage = "eDIP";

/// All printable characters of a code page. Empty beyond ASCII for an unknown one.
CharactersByCode charactersOf(const char *codePage);
const CharactersByCode &stockCharacters();

} // namespace edip
