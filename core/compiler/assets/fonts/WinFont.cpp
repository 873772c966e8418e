#include "compiler/assets/fonts/WinFont.h"

#include "device/Tr.h"
#include "formats/fonts/CodePages.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <map>

namespace edip {
namespace {

using Script = WinFontScript;

constexpr auto Scripts = std::to_array<Script>({
    {0, "ANSI", "windows-1252"},
    {1, "DEFAULT", "windows-1252"},
    {2, "SYMBOL", "ISO-8859-1"},
    {77, "MAC", "macintosh"},
    {161, "GREEK", "windows-1253"},
    {162, "TURKISH", "windows-1254"},
    {163, "VIETNAMESE", "windows-1258"},
    {177, "HEBREW", "windows-1255"},
    {178, "ARABIC", "windows-1256"},
    {186, "BALTIC", "windows-1257"},
    {204, "RUSSIAN", "windows-1251"},
    {222, "THAI", "windows-874"},
    {238, "EASTEUROPE", "windows-1250"},
    {255, "OEM", "IBM437"},
});

const Script *findScript(int number)
{
    const auto found = std::ranges::find(Scripts, number, &Script::number);
    return found == Scripts.end() ? nullptr : &*found;
}

Result<CharactersByCode> assignCodes(const WinFontRequest &request)
{
    const Script *script = findScript(request.script);
    if (!script && request.script >= 0) {
        QStringList known;
        for (const Script &each : Scripts)
            known.append(QString::number(each.number));
        return Failure{Tr::tr("the script is %1; expected %2 or a negative number")
                           .arg(request.script)
                           .arg(known.join(", "))};
    }

    CharactersByCode characters;
    for (const int character : request.characters) {
        const int code = script ? character : static_cast<int>(characters.size()) - request.script;
        if (code > 255)
            return Failure{
                Tr::tr("a character would get the code %1; expected at most 255").arg(code)};
        const std::optional<char32_t> meaning =
            script ? characterInCodePage(script->codePage, code) : character;
        if (meaning)
            characters[code] = *meaning;
    }
    return characters;
}

} // namespace

Result<RenderedWinFont> renderWinFont(const WinFontRequest &request, Typeface typeface)
{
    const Result<CharactersByCode> characters = assignCodes(request);
    if (!characters)
        return characters.failure();
    if (characters->empty())
        return Failure{Tr::tr("the script has none of these characters")};
    typeface.imitate(request.style);
    std::u32string all;
    for (const auto &[code, character] : *characters)
        all += character;
    const Result<GlyphMaker> maker =
        GlyphMaker::forInk({typeface}, all, request.height, Shading::BlackAndWhite);
    if (!maker)
        return maker.failure();

    Font font{.firstNumber = characters->begin()->first};
    FontLegend legend{.typeface = typeface.fullName()};
    font.frames.resize(characters->rbegin()->first - font.firstNumber + 1);
    for (const auto &[code, character] : *characters) {
        Result<Raster> cell = maker->cell(character);
        if (!cell)
            return cell.failure();
        font.frames[code - font.firstNumber].pixels = std::move(*cell);
        (maker->has(character) ? legend.characters : legend.boxes)[code] = character;
    }
    return RenderedWinFont{std::move(font), std::move(legend), *maker};
}

QString winFontName(const WinFontRequest &request, const Font &font)
{
    static const QRegularExpression unsafe(R"([^\w -])",
                                           QRegularExpression::UseUnicodePropertiesOption);
    const Script *script = findScript(request.script);
    const QString style =
        QString(request.style.isBold ? "B" : "") + (request.style.isItalic ? "I" : "");
    return QString("%1_%2_%3_%4-%5_%6")
        .arg(QString(request.family).replace(unsafe, "_"), script ? script->name : "UNICODE",
             style.isEmpty() ? "N" : style)
        .arg(font.firstNumber)
        .arg(font.lastNumber())
        .arg(request.height);
}

std::span<const WinFontScript> winFontScripts()
{
    return Scripts;
}

} // namespace edip
