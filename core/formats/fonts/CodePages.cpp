#include "formats/fonts/CodePages.h"

#include "formats/Characters.h"
#include "formats/CodePageTables.h"

namespace edip {
namespace {

constexpr int FirstStockExtra = 127;
constexpr std::u32string_view StockExtras = U"Δ€üéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥ßƒ"
                                            U"áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
                                            U"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
                                            U"αßΓπΣσμτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²³¯";
static_assert(FirstStockExtra + StockExtras.size() == 256);

} // namespace

std::optional<int> codeOf(const CharactersByCode &characters, char32_t character)
{
    std::optional<int> alike;
    for (const auto &[code, each] : characters) {
        if (each == character)
            return code;
        if (!alike && usualForm(each) == usualForm(character))
            alike = code;
    }
    return alike;
}

bool holds(const CharactersByCode &characters, int code, char32_t character)
{
    const auto found = characters.find(code);
    return found != characters.end() && usualForm(found->second) == usualForm(character);
}

std::optional<char32_t> characterInCodePage(const char *codePage, int code)
{
    if (code >= FirstStockExtra && qstrcmp(codePage, StockCodePage) == 0)
        return StockExtras.at(code - FirstStockExtra);
    if (code < 0x80)
        return code;
    const QString text = decodeInCodePage(codePage, QByteArray(1, char(code))).value_or(QString());
    if (text.size() != 1)
        return std::nullopt;
    return text.front().unicode();
}

CharactersByCode charactersOf(const char *codePage)
{
    CharactersByCode characters;
    for (int code = ' '; code <= 255; ++code) {
        const std::optional<char32_t> character = characterInCodePage(codePage, code);
        if (character && QChar::category(*character) != QChar::Other_Control)
            characters[code] = *character;
    }
    return characters;
}

const CharactersByCode &stockCharacters()
{
    static const CharactersByCode characters = charactersOf(StockCodePage);
    return characters;
}

} // namespace edip
