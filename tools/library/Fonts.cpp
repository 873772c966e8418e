#include "formats/fonts/CodePages.h"
#include "formats/fonts/Fxt.h"
#include "formats/fonts/Typeface.h"
#include "formats/pictures/G16.h"
#include "library/Library.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace edip::library {
namespace {

struct Recipe {
    QString file;
    QString source;
    QStringList looks;
    QString characters; ///< The name of a code page, or in quotes the characters themselves.
    int height = 0;
    int baseline = 0;
    int capitals = 0;
    int firstCode = 0;
    std::vector<int> advances;

    bool hasCodePage() const { return !characters.startsWith('"'); }

    char32_t characterAt(int code) const
    {
        return hasCodePage() ? characterInCodePage(qPrintable(characters), code).value_or(U' ')
                             : characters[1 + code - firstCode].unicode();
    }
};

Recipe parseRecipe(const QString &text)
{
    const QStringList head = text.section('\n', 0, 0).split(" | ");
    const QStringList sizes = head.at(4).split(' ');
    Recipe recipe{head[0],
                  head[1],
                  head[2].split(' '),
                  head[3],
                  sizes.at(0).toInt(),
                  sizes.at(1).toInt(),
                  sizes.at(2).toInt(),
                  head.at(5).toInt()};
    for (const QString &run : text.section('\n', 1).simplified().split(' '))
        recipe.advances.insert(recipe.advances.end(), std::max(run.section('*', 1).toInt(), 1),
                               run.section('*', 0, 0).toInt());
    return recipe;
}

/// Renders glyphs as near to one size as their cells allow.
class GlyphFitter
{
public:
    GlyphFitter(const Typeface &typeface, const Recipe &recipe)
        : m_typeface(typeface)
        , m_recipe(recipe)
        , m_gap(std::max(1, recipe.height / 14))
    {
        int em = 2 * recipe.capitals;
        while (typeface.render(U'H', {em, em}).ink.height() > recipe.capitals)
            --em;
        m_em = {em, em};
    }

    Raster cell(char32_t character, int advance) const
    {
        Raster cell({advance, m_recipe.height});
        if (!m_typeface.hasGlyph(character))
            return cell;

        QSize em = m_em;
        RenderedGlyph glyph = m_typeface.render(character, em);
        while (em.height() > m_em.height() / 2 && isTooTall(glyph)) {
            --em.rheight();
            glyph = m_typeface.render(character, em);
        }
        while (em.width() > m_em.width() / 2 && glyph.ink.width() > advance - m_gap) {
            --em.rwidth();
            glyph = m_typeface.render(character, em);
        }
        const int top = std::max(
            std::min(m_recipe.baseline - glyph.top, m_recipe.height - glyph.ink.height()), 0);
        cell.paste({std::max((advance - glyph.ink.width()) / 2, 0), top}, glyph.ink);
        return cell;
    }

private:
    bool isTooTall(const RenderedGlyph &glyph) const
    {
        return glyph.top > m_recipe.baseline || glyph.ink.height() > m_recipe.height;
    }

    const Typeface &m_typeface;
    const Recipe &m_recipe;
    int m_gap;
    QSize m_em;
};

template <typename MakeCell>
Font assemble(const Recipe &recipe, MakeCell makeCell)
{
    Font font{.firstNumber = recipe.firstCode};
    for (const int advance : recipe.advances)
        font.frames.push_back({advance == 0 ? Raster() : makeCell(font.lastNumber() + 1, advance)});
    return font;
}

struct StandIn {
    Font font;
    QString typeface; ///< The file that further characters are to come from.
};

Result<StandIn> makeFont(const Recipe &recipe, const QStringList &typefaces, const Files &files)
{
    if (const QByteArray drawing = files.value("Fonts/" + recipe.source); !drawing.isEmpty()) {
        const Font drawn = *decodeFxt(QString::fromUtf8(drawing));
        const Result<Font> own = decodeFxt(QString::fromUtf8(files.value("Fonts/" + recipe.file)));
        const auto respace = [&](int code, int advance) {
            Raster cell({advance, recipe.height});
            cell.paste({}, (own && own->frame(code) ? *own : drawn).frame(code)->pixels);
            return cell;
        };
        return StandIn{assemble(recipe, respace), "DejaVuSansMono.ttf"};
    }

    for (const QString &path : typefaces) {
        const Result<Typeface> typeface = Typeface::open(path);
        if (!typeface || typeface->family() != recipe.source
            || typeface->style().isBold != recipe.looks.contains("bold"))
            continue;
        const GlyphFitter fitter(*typeface, recipe);
        const auto render = [&](int code, int advance) {
            const char32_t character = recipe.characterAt(code);
            const Raster segments = recipe.looks.contains("segments")
                                        ? segmentGlyph(character, {advance, recipe.height})
                                        : Raster();
            return segments.isEmpty() ? fitter.cell(character, advance) : segments;
        };
        return StandIn{assemble(recipe, render), QFileInfo(path).fileName()};
    }
    return Failure{"no typeface of the family " + recipe.source + " is given"};
}

Result<QByteArray> fileOf(const Recipe &recipe, const StandIn &standIn)
{
    if (recipe.file.endsWith(".G16")) {
        return encodeG16(
            coloured(standIn.font, recipe.looks.contains("edged")    ? Colouring::RedWithEdge
                                   : recipe.looks.contains("opaque") ? Colouring::RainbowOnBlack
                                                                     : Colouring::Rainbow));
    }
    QString head = QString("; A stand-in, made from %1.\r\n").arg(recipe.source);
    if (recipe.hasCodePage())
        head += QString("; Code page: %1\r\n; Typeface : %2\r\n")
                    .arg(recipe.characters, standIn.typeface);
    return head.toUtf8() + encodeFxt(standIn.font);
}

} // namespace

Status addFonts(const QString &recipes, const QStringList &typefaces, Files &files)
{
    static const QRegularExpression entry(R"(^\w.*(\n +.*)+)", QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch &match : entry.globalMatch(recipes)) {
        const Recipe recipe = parseRecipe(match.captured());
        const Result<StandIn> standIn = makeFont(recipe, typefaces, files);
        const Result<QByteArray> file = standIn ? fileOf(recipe, *standIn) : standIn.failure();
        if (!file)
            return file.failure();
        files["Fonts/" + recipe.file] = *file;
    }
    return Done{};
}

} // namespace edip::library
