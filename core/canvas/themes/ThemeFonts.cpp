#include "canvas/themes/ThemeFonts.h"

#include "canvas/themes/SmoothFonts.h"
#include "canvas/themes/Themes.h"
#include "compiler/sources/StockLibrary.h"
#include "edit/LineEdits.h"
#include "formats/fonts/Sfnt.h"
#include "insight/Lookup.h"

#include <QFileInfo>

namespace edip {
namespace {

/// The file argument of a `Font:` line.
struct FontFileArgument {
    SourceLocation place;
    FontFace face;
};

/// None unless it is a TTF, OTF or TTC file.
std::optional<FontFileArgument> fileOfFont(const Design &design, const ObjectKey &font)
{
    const CompileResult &build = design.build();
    if (!build.sourceMap.contains(font))
        return std::nullopt;
    const ObjectSource &source = design.sourceOf(font);
    const Statement statement = design.lines().statementAt(source.definition);
    if (statement.arguments.size() < 2 || statement.arguments[1].kind != Expression::Kind::FileName)
        return std::nullopt;
    const Expression &file = statement.arguments[1];
    for (const SourceNote &note : build.index.notesOfLine(source.definition, source.readAt)) {
        if (note.kind == SourceNote::Kind::File && isOutlineFontName(note.text))
            return FontFileArgument{{source.definition.file, source.definition.line, file.range},
                                    {note.text, file.text.section('|', 1).trimmed()}};
    }
    return std::nullopt;
}

std::optional<FontFace> faceOfRole(const Design &design, FontRole role)
{
    const auto font = design.theme().fonts.find(role);
    const std::optional<FontFileArgument> file =
        font == design.theme().fonts.end() ? std::nullopt
                                           : fileOfFont(design, {ObjectKind::Font, font->second});
    return file ? std::optional(file->face) : std::nullopt;
}

/// The theme's font that this one is, or is a variant of. A variant whose line was edited by hand
/// is still known by its file and its name, such as BodyFontAccent.
std::optional<FontRole> roleOfFont(const Design &design, const ObjectKey &font,
                                   const FontFace &face)
{
    const int base = baseFontOf(design.lines(), font.number);
    const QString name = constantOf(design.build(), font);
    std::optional<FontRole> found;
    for (const auto &[role, number] : design.theme().fonts) {
        const bool isNamedSo = name.startsWith(nameOf(role), Qt::CaseInsensitive);
        if (faceOfRole(design, role) != face)
            continue;
        if (number == font.number || isNamedSo)
            return role;
        if (number == base)
            found = role;
    }
    return found;
}

QString titleOfFace(const FontFace &face)
{
    const auto stock = std::ranges::find(stockTypefaces(), face, &ThemeTypeface::regular);
    if (stock != stockTypefaces().end())
        return stock->title;
    const Result<Typeface> typeface = openFace(face);
    return typeface && !typeface->family().isEmpty() ? typeface->family()
                                                     : QFileInfo(face.path).completeBaseName();
}

} // namespace

std::optional<ThemeTypeface> typefaceOf(const Design &design)
{
    using enum FontRole;
    const auto firstOf =
        [&design](std::initializer_list<FontRole> roles) -> std::optional<FontFace> {
        for (const FontRole role : roles) {
            if (std::optional<FontFace> face = faceOfRole(design, role))
                return face;
        }
        return std::nullopt;
    };
    const std::optional<FontFace> regular = firstOf({Body, Small, Title, Huge});
    if (!design.theme().macro || !regular)
        return std::nullopt;
    return ThemeTypeface{titleOfFace(*regular), *regular,
                         firstOf({Title, Huge}).value_or(*regular)};
}

std::vector<ThemeTypeface> typefacesAtHand(const Design &design)
{
    std::vector<ThemeTypeface> all = stockTypefaces();
    if (const Result<QString> folder = folderForFiles(design.build()))
        std::ranges::copy(familiesOf(fontsIn({*folder + "/fonts"})), std::back_inserter(all));
    if (const std::optional<ThemeTypeface> own = typefaceOf(design)) {
        std::erase_if(all, [&own](const ThemeTypeface &each) {
            return isStockFile(each.regular.path) ? each.hasFacesOf(*own)
                                                  : each.regular == own->regular;
        });
        all.insert(all.begin(), *own);
    }
    return all;
}

Result<Change> setThemeTypeface(const Scene &scene, const ThemeTypeface &typeface)
{
    const Design &design = scene.design();
    const std::optional<ThemeTypeface> old = typefaceOf(design);
    if (!old)
        return Failure{Tr::tr("none of the theme's fonts is made from a TTF, OTF or TTC file")};
    if (old->hasFacesOf(typeface))
        return Change{};
    const Result<QString> folder = folderForFiles(scene.build());
    const Result<CopiedTypeface> copy = copyTypeface(typeface, folder ? *folder : QString());
    if (!copy)
        return copy.failure();

    Change change;
    for (const auto &[key, source] : scene.build().fonts) {
        const std::optional<FontFileArgument> file = fileOfFont(design, key);
        const std::optional<FontRole> role =
            file ? roleOfFont(design, key, file->face) : std::nullopt;
        if (!file || !role)
            continue;
        if (!scene.lines().canInsertAt(file->place))
            return noPlaceForLine();
        const bool isBold = role == FontRole::Title || role == FontRole::Huge;
        change.edits.push_back(
            replacing(file->place, argumentForCopy(isBold ? copy->bold : copy->regular)));
    }
    return withFiles(scene, change, copy->files);
}

} // namespace edip
