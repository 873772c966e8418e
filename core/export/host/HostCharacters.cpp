#include "export/host/HostCharacters.h"

#include "compiler/text/TextSurvey.h"
#include "device/Bytes.h"
#include "formats/Characters.h"
#include "formats/fonts/CodePages.h"

namespace edip {

std::map<char32_t, int> hostCharacters(const CompileResult &build, int page)
{
    const Symbols &symbols = build.symbols;
    CharactersByCode table = symbols.codes.onPage(page);
    const CharactersByCode named = symbols.namedCodes();
    table.insert(named.begin(), named.end());
    if (symbols.textMode == TextMode::Vendor)
        table.merge(charactersOf("windows-1252"));

    std::map<char32_t, int> codes;
    for (const auto &[code, character] : named) {
        if (holds(table, code, character))
            codes.try_emplace(character, code);
    }
    for (const auto &[code, character] : table)
        codes.try_emplace(character, code);
    if (symbols.textMode != TextMode::Vendor)
        codes.insert({{0x00A0, ' '}, {0x202F, ' '}}); // The blanks that stand before units.

    // After such a code the display would read the text as numbers of stored strings.
    for (const int code : stringCodesOf(build.sourceMap)) {
        std::erase_if(codes, [code](const auto &entry) { return entry.second == code; });
        if (code >= ' ' && code <= '~')
            codes.try_emplace(code, 0);
    }
    std::erase_if(codes, [](const auto &entry) {
        const auto &[character, code] = entry;
        return (code > 0 && code < ' ') || (code <= '~' && int(character) == code);
    });
    return codes;
}

QByteArray characterEntry(char32_t character, int code)
{
    const QByteArray utf8 = textOf(character).toUtf8();
    return bytesOf({int(utf8.size())}) + utf8 + bytesOf({code});
}

} // namespace edip
