#include "compiler/assets/fonts/RepertoireMaking.h"

#include "compiler/assets/fonts/StockTypefaces.h"
#include "compiler/sources/StockLibrary.h"
#include "device/Tr.h"
#include "formats/pictures/PictureFile.h"
#include "formats/pictures/Raster.h"

#include <QFileInfo>
#include <QResource>
#include <QStringList>

#include <map>

namespace edip {
namespace {

constexpr QSize TinyGlyphSize{3, 6};

/// Each paragraph but the first has a line of characters, and their drawings below.
/// European letters and signs for the smallest stand-ins, where no outline is legible.
std::map<char32_t, Raster> tinyGlyphs()
{
    QString sheet =
        QString::fromUtf8(QResource(stockLibraryFolder() + "/tiny_glyphs.txt").uncompressedData());
    std::map<char32_t, Raster> glyphs;
    for (const QString &paragraph : sheet.remove('\r').split("\n\n").mid(1)) {
        const QStringList lines = paragraph.split('\n');
        for (int left = 0; left < lines.front().size(); left += TinyGlyphSize.width() + 1) {
            Raster &glyph = glyphs[lines.front()[left].unicode()] = Raster(TinyGlyphSize);
            for (int y = 0; y < glyph.height(); ++y) {
                for (int x = 0; x < glyph.width(); ++x)
                    glyph.set(x, y, lines[1 + y][left + x] == '#');
            }
        }
    }
    return glyphs;
}

/// A glyph's pixels are the indices; where it has no ink it is transparent.
Font smoothPalette(const SmoothColours &colours)
{
    Font font{.depth = 4, .transparent = 0};
    for (int ink = 0; ink <= FullInk; ++ink) {
        const QRgb part = (colours.ink & RGB_MASK) | QRgb(ink * 255 / FullInk) << 24;
        font.palette.push_back(toRgb565(blended(part, colours.background)));
    }
    return font;
}

Result<GlyphMaker> makerFor(const OutlineRequest &request, std::vector<Typeface> faces)
{
    const Shading shading = request.colours ? Shading::Smooth : Shading::BlackAndWhite;
    if (!request.onlyCharacters && !faces.front().pixelHeights().isEmpty())
        return GlyphMaker::forBitmapFont(std::move(faces), request.height, shading);
    if (!request.onlyCharacters)
        return GlyphMaker::forLines(std::move(faces), request.height, shading);
    std::u32string present = *request.onlyCharacters;
    std::erase_if(present, [&faces](char32_t character) {
        return std::ranges::none_of(
            faces, [character](const Typeface &face) { return face.hasGlyph(character); });
    });
    return GlyphMaker::forInk(std::move(faces), present, request.height, shading);
}

GlyphMaker standInMaker(const Asset &font)
{
    std::vector<Typeface> faces;
    if (const Result<Typeface> own = openStockTypeface(font.legend.typeface))
        faces.push_back(*own);
    for (const QString &name :
         fallbackTypefaces(faces.empty() ? TypefaceStyle() : faces.front().style()))
        faces.push_back(*openStockTypeface(name));
    GlyphMaker maker = GlyphMaker::matching(std::move(faces), font.images);
    if (font.images.size().height() == TinyGlyphSize.height() && font.images.hasEqualWidths())
        maker.preferDrawings(tinyGlyphs());
    return maker;
}

} // namespace

Result<SharedRepertoire> makeRepertoire(const FontTarget &target, const OutlineRequest &request)
{
    std::vector<Typeface> faces;
    QStringList names;
    QStringList remarks;
    for (const auto &[file, faceName] : request.files) {
        const Result<Typeface> face = Typeface::fromBytes(file.bytes, faceName);
        if (!face)
            return Failure{QFileInfo(file.path).fileName() + ": " + face.message()};
        faces.push_back(*face);
        names.append(face->fullName());
        if (const QString style = faceName.isEmpty() ? face->unusualDefaultStyle() : QString();
            !style.isEmpty()) {
            const QString name = QFileInfo(file.path).fileName();
            const QString other = face->faceName().isEmpty() ? style : face->faceName();
            remarks.append(Tr::tr("%1 is a variable font, and is drawn in its default style '%2'; "
                                  "name the one that you want, as in <%1|%3>")
                               .arg(name, style, other));
        }
    }
    if (request.height == 0 && faces.front().pixelHeights().isEmpty())
        return Failure{Tr::tr("this is not in the %1 format").arg("BDF/PCF")};
    Result<GlyphMaker> maker = makerFor(request, std::move(faces));
    if (!maker)
        return maker.failure();
    if (request.digitWidths == DigitWidths::Equal)
        maker->makeDigitsEqual();
    const Asset own{.images = request.colours ? smoothPalette(*request.colours) : Font(),
                    .legend = {.typeface = names.join(" + ")}};
    return std::make_shared<const Repertoire>(Repertoire::Parts{
        target.model, target.coding, std::make_shared<Asset>(own),
        [maker = *maker] { return maker; }, true, request.onlyCharacters, remarks});
}

Result<SharedRepertoire> makeRepertoire(const FontTarget &target, const WinFontRequest &request,
                                        const InstalledFont &font)
{
    const Result<Typeface> typeface = Typeface::open(font.path, font.face);
    Result<RenderedWinFont> rendered =
        typeface ? renderWinFont(request, *typeface) : typeface.failure();
    Result<Asset> own = rendered ? storeImages(*target.model, ObjectKind::Font,
                                               std::move(rendered->font), target.coding)
                                 : rendered.failure();
    if (!own)
        return own.failure();
    own->legend = rendered->legend;
    return std::make_shared<const Repertoire>(
        Repertoire::Parts{target.model, target.coding, std::make_shared<Asset>(std::move(*own)),
                          [maker = rendered->maker] { return maker; }});
}

SharedRepertoire makeRepertoire(const FontTarget &target, const SharedAsset &font)
{
    Repertoire::Parts parts{target.model, target.coding, font};
    if (!font->legend.typeface.isEmpty())
        parts.makeMaker = [font] { return standInMaker(*font); };
    return std::make_shared<const Repertoire>(std::move(parts));
}

} // namespace edip
