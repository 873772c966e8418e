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
    const auto *found = std::ranges::find(Scripts, number, &Script::number);
    return found == Scripts.end() ? nullptr : found;
}

using Characters = std::map<int, char32_t>; ///< By their code on the display.
using Glyphs = std::map<int, RenderedGlyph>;

Result<Characters> assignCodes(const WinFontRequest &request)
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

    Characters characters;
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

struct Extent {
    int above = 0;
    int below = 0; ///< Negative if all ink is above the baseline.

    int height() const { return above + below; }
};

Extent inkExtent(const Glyphs &glyphs)
{
    std::optional<Extent> extent;
    for (const auto &[code, glyph] : glyphs) {
        const Extent own{glyph.top, glyph.ink.height() - glyph.top};
        if (!glyph.ink.isEmpty())
            extent = {std::max(own.above, extent.value_or(own).above),
                      std::max(own.below, extent.value_or(own).below)};
    }
    return extent.value_or(Extent());
}

Glyphs renderAll(const Typeface &typeface, const Characters &characters, int em)
{
    Glyphs glyphs;
    for (const auto &[code, character] : characters)
        glyphs[code] = typeface.render(character, {em, em});
    return glyphs;
}

Glyphs renderToFit(const Typeface &typeface, const Characters &characters, int height)
{
    // Hinting makes the height jump, so an estimate is only where the search starts.
    const int trial = inkExtent(renderAll(typeface, characters, height)).height();
    int em = trial == 0 ? height : std::min(height * height / trial + 2, 4 * height);
    Glyphs glyphs = renderAll(typeface, characters, em);
    while (em > 1 && inkExtent(glyphs).height() > height)
        glyphs = renderAll(typeface, characters, --em);
    return glyphs;
}

} // namespace

Result<Font> renderWinFont(const WinFontRequest &request, Typeface typeface)
{
    const Result<Characters> characters = assignCodes(request);
    if (!characters)
        return characters.failure();
    if (characters->empty())
        return Failure{Tr::tr("the script has none of these characters")};
    typeface.imitate(request.style);
    const Glyphs glyphs = renderToFit(typeface, *characters, request.height);
    const Extent extent = inkExtent(glyphs);
    if (!typeface.pixelHeights().isEmpty() && extent.height() > request.height) {
        return Failure{Tr::tr("'%1' is a bitmap font, and needs a height of at least %2")
                           .arg(typeface.family())
                           .arg(extent.height())};
    }
    const int baseline = extent.above + (request.height - extent.height()) / 2;

    Font font{.firstNumber = glyphs.begin()->first};
    font.frames.resize(glyphs.rbegin()->first - font.firstNumber + 1);
    for (const auto &[code, glyph] : glyphs) {
        // Cells cannot overlap, so one is widened where the ink reaches out of it.
        const int left = std::max(glyph.left, 0);
        Raster cell({std::max({glyph.advance, left + glyph.ink.width(), 1}), request.height});
        cell.paste({left, baseline - glyph.top}, glyph.ink);
        font.frames[code - font.firstNumber].pixels = std::move(cell);
    }
    return font;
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
