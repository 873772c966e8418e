#include "compiler/assets/fonts/FontLegend.h"

#include "formats/Characters.h"

namespace edip {
namespace {

/// The small ASCII letter whose shape is part of this character. An i loses its dot.
std::optional<int> baseLetter(char32_t character)
{
    constexpr std::u32string_view Cyrillic = U"аеорсухАВЕКМНОРСТХ";
    constexpr std::u32string_view Latin = U"aeopcyxABEKMHOPCTX";
    if (const std::size_t index = Cyrillic.find(character); index != std::u32string_view::npos)
        return Latin[index];
    const QString parts = textOf(character).normalized(QString::NormalizationForm_D);
    const char16_t first = parts.front().unicode();
    return parts.size() == 2 && first >= 'a' && first <= 'z' && first != 'i' ? std::optional(first)
                                                                             : std::nullopt;
}

/// From 0 to 1, in the rows where `base` has ink. Small fonts move a letter to fit its accent.
double likeness(const Raster &glyph, const Raster &base)
{
    double best = 0;
    for (const int shift : {0, -1, 1}) {
        int shared = 0;
        int either = 0;
        for (int y = 0; y < std::min(base.height(), glyph.height()); ++y) {
            if (std::ranges::count(base.row(y), 0) == base.width())
                continue;
            for (int x = 0; x < std::max(base.width(), glyph.width()); ++x) {
                const bool own =
                    glyph.bounds().contains(x + shift, y) && glyph.at(x + shift, y) != 0;
                const bool other = x < base.width() && base.at(x, y) != 0;
                shared += own && other ? 1 : 0;
                either += own || other ? 1 : 0;
            }
        }
        best = std::max(best, either == 0 ? 0 : double(shared) / either);
    }
    return best;
}

/// Each letter that looks as the code page says adds to it, and each other one takes away.
double evidenceFor(const CharactersByCode &codePage, const Font &font)
{
    constexpr double ByChance = 0.7;
    double sum = 0;
    for (const auto &[code, character] : codePage) {
        const std::optional<int> letter = font.frame(code) ? baseLetter(character) : std::nullopt;
        if (letter && font.frame(*letter))
            sum += likeness(font.frame(code)->pixels, font.frame(*letter)->pixels) - ByChance;
    }
    return sum;
}

const char *evidentCodePage(const Font &font)
{
    constexpr double Convincing = 0.5;
    static const std::vector<std::pair<const char *, CharactersByCode>> pages = [] {
        std::vector<std::pair<const char *, CharactersByCode>> all;
        for (const char *name : {StockCodePage, "windows-1252", "macintosh", "windows-1250",
                                 "windows-1251", "windows-1254", "windows-1257", "IBM866"})
            all.emplace_back(name, charactersOf(name));
        return all;
    }();
    const char *best = nullptr;
    double most = Convincing;
    for (const auto &[name, characters] : pages) {
        // A later page must be clearly better, since they differ in few letters.
        if (const double evidence = evidenceFor(characters, font); evidence > most) {
            best = name;
            most = evidence + Convincing;
        }
    }
    return best;
}

/// DOS has letters in the first of these ranges and frames in the second, which fonts leave out.
const char *usualCodePage(const Font &font)
{
    const auto hasAny = [&font](int first, int last) {
        while (first <= last && !font.frame(first))
            ++first;
        return first <= last;
    };
    return !hasAny(129, 159) && hasAny(176, 223) ? "windows-1252" : StockCodePage;
}

} // namespace

bool FontLegend::trustsTable(int code, char32_t character) const
{
    if (certainty == Certainty::Certain || !characters.contains(code))
        return false;

    // The stock table is in force in nearly every project, and says nothing about this font.
    return certainty == Certainty::Guessed
           || (!codeOf(characters, character) && !holds(stockCharacters(), code, character));
}

FontLegend legendOf(const Font &font, const QString &codePage)
{
    const QString known = codePage.isEmpty() ? evidentCodePage(font) : codePage;
    FontLegend legend{.certainty = known.isEmpty() ? FontLegend::Certainty::Guessed
                                                   : FontLegend::Certainty::Likely,
                      .codePage = known.isEmpty() ? usualCodePage(font) : known};
    const QByteArray name = legend.codePage.toLatin1();
    for (int code = font.firstNumber; code <= font.lastNumber(); ++code) {
        if (font.frame(code))
            legend.characters[code] =
                characterInCodePage(name, code).value_or(QChar::ReplacementCharacter);
    }
    return legend;
}

} // namespace edip
