#include "formats/fonts/CodePages.h"
#include "formats/fonts/Fxt.h"
#include "formats/fonts/InstalledFonts.h"
#include "library/Library.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace edip::library {
namespace {

struct Recipe {
    QString file;
    QString source;
    TypefaceStyle style;
    QByteArray codePage;
    int height = 0;
    int baseline = 0;
    int capitals = 0;
    int firstCode = 0;
    std::vector<int> advances;
};

Recipe parseRecipe(const QString &text)
{
    const QStringList head = text.section('\n', 0, 0).split(" | ");
    const QStringList sizes = head.at(4).split(' ');
    Recipe recipe{head[0],
                  head[1],
                  {head[2] == "bold"},
                  head[3].toLatin1(),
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

Result<StandIn> makeFont(const Recipe &recipe, const Files &files)
{
    if (const QByteArray drawing = files.value("Fonts/" + recipe.source); !drawing.isEmpty()) {
        const Font drawn = *decodeFxt(QString::fromUtf8(drawing));
        const auto respace = [&](int code, int advance) {
            Raster cell({advance, recipe.height});
            cell.paste({}, drawn.frame(code)->pixels);
            return cell;
        };
        return StandIn{assemble(recipe, respace), "DejaVuSansMono.ttf"};
    }

    const InstalledFont *installed = findFont(installedFonts(), recipe.source, recipe.style);
    const Result<Typeface> typeface =
        installed ? Typeface::open(installed->path)
                  : Failure{"the font " + recipe.source + " is not installed"};
    if (!typeface)
        return typeface.failure();
    const GlyphFitter fitter(*typeface, recipe);
    const auto render = [&](int code, int advance) {
        return fitter.cell(characterInCodePage(recipe.codePage, code).value_or(U' '), advance);
    };
    return StandIn{assemble(recipe, render), QFileInfo(installed->path).fileName()};
}

} // namespace

Status addFonts(const QString &recipes, Files &files)
{
    static const QRegularExpression entry(R"(^\w.*(\n +.*)+)", QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch &match : entry.globalMatch(recipes)) {
        const Recipe recipe = parseRecipe(match.captured());
        const Result<StandIn> standIn = makeFont(recipe, files);
        if (!standIn)
            return standIn.failure();
        files["Fonts/" + recipe.file] =
            QString("; A stand-in, made from %1.\r\n; Code page: %2\r\n; Typeface : %3\r\n")
                .arg(recipe.source, recipe.codePage, standIn->typeface)
                .toUtf8()
            + encodeFxt(standIn->font);
    }
    return Done{};
}

} // namespace edip::library
