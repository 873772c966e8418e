#include "compiler/assets/fonts/GlyphMaker.h"

#include "device/Tr.h"
#include "formats/Characters.h"

#include <cmath>

namespace edip {

namespace {

Failure needsHeight(const Typeface &bitmapFont, int height)
{
    return {Tr::tr("'%1' is a bitmap font, and needs a height of at least %2")
                .arg(bitmapFont.family())
                .arg(height)};
}

} // namespace

GlyphMaker::GlyphMaker(std::vector<Typeface> faces, int height, Shading shading)
    : m_faces(std::move(faces))
    , m_height(height)
    , m_shading(shading)
    , m_em(height)
{}

GlyphMaker GlyphMaker::forLines(std::vector<Typeface> faces, int height, Shading shading)
{
    const double line = faces.front().ascent() + faces.front().descent();
    const bool isPlausible = line >= 0.9 && line <= 3;
    const double ascent = isPlausible ? faces.front().ascent() / line : 0.8;
    GlyphMaker maker(std::move(faces), height, shading);
    maker.m_em = std::max(static_cast<int>(height / (isPlausible ? line : 1.2)), 1);

    std::u32string tallest = U"ÅÄÉŽЙHbl|(gjpy,_Çą";
    std::erase_if(tallest,
                  [&maker](char32_t each) { return !maker.m_faces.front().hasGlyph(each); });
    Extent extent = maker.inkExtent(tallest);
    while (maker.m_em > 1 && extent.height() > std::max(height, 0)) {
        maker.m_em = std::clamp(maker.m_em * height / extent.height() + 1, 1, maker.m_em - 1);
        extent = maker.inkExtent(tallest);
    }
    maker.m_baseline =
        std::max(std::min(static_cast<int>(std::lround(height * ascent)), height - extent.below),
                 extent.above);
    return maker;
}

Result<GlyphMaker> GlyphMaker::forBitmapFont(std::vector<Typeface> faces, int height,
                                             Shading shading)
{
    const int own = faces.front().pixelHeights().front();
    if (height != 0 && height < own)
        return needsHeight(faces.front(), own);
    const int ascent = static_cast<int>(std::lround(faces.front().ascent() * own));
    GlyphMaker maker(std::move(faces), std::max(height, own), shading);
    maker.m_baseline = ascent + (maker.m_height - own) / 2;
    maker.m_em = std::max(ascent, 1); // For a second typeface.
    return maker;
}

Result<GlyphMaker> GlyphMaker::forInk(std::vector<Typeface> faces, const std::u32string &characters,
                                      int height, Shading shading)
{
    GlyphMaker maker(std::move(faces), height, shading);

    // Hinting makes the height jump, so an estimate is only where the search starts.
    const int trial = maker.inkExtent(characters).height();
    maker.m_em = trial == 0 ? height : std::min(height * height / trial + 2, 4 * height);
    Extent extent = maker.inkExtent(characters);
    while (maker.m_em > 1 && extent.height() > height) {
        --maker.m_em;
        extent = maker.inkExtent(characters);
    }
    if (const Typeface &face = maker.m_faces.front();
        extent.height() > height && !face.pixelHeights().isEmpty())
        return needsHeight(face, extent.height());
    maker.m_baseline = extent.above + (height - extent.height()) / 2;
    return maker;
}

GlyphMaker GlyphMaker::matching(std::vector<Typeface> faces, const Font &font)
{
    GlyphMaker maker(std::move(faces), font.size().height(), Shading::BlackAndWhite);
    const char32_t gauge = font.frame('H') ? U'H' : U'1';
    const Frame *model = font.frame(static_cast<int>(gauge));
    const QRect ink = model ? model->pixels.inkBounds() : QRect({}, font.size());
    maker.m_baseline = ink.bottom() + 1;
    maker.m_pitch = font.frame('H') && font.hasEqualWidths() ? font.size().width() : 0;
    maker.m_em = std::max(2 * ink.height(), 1);
    while (maker.m_em > 1 && maker.inkExtent({&gauge, 1}).height() > ink.height())
        --maker.m_em;
    return maker;
}

void GlyphMaker::makeDigitsEqual()
{
    int widest = 0;
    for (char32_t digit = '0'; digit <= '9'; ++digit) {
        if (const Result<Raster> own = cell(digit); own && has(digit))
            widest = std::max(widest, own->width());
    }
    m_digitWidth = widest;
}

bool GlyphMaker::has(char32_t character) const
{
    return m_drawings.contains(character) || faceFor(character).hasGlyph(character);
}

const Typeface &GlyphMaker::faceFor(char32_t character) const
{
    const auto face = std::ranges::find_if(
        m_faces, [character](const Typeface &each) { return each.hasGlyph(character); });
    return face == m_faces.end() ? m_faces.front() : *face;
}

GlyphMaker::Extent GlyphMaker::inkExtent(std::u32string_view characters) const
{
    std::optional<Extent> extent;
    for (const char32_t character : characters) {
        const RenderedGlyph glyph = faceFor(character).render(character, {m_em, m_em}, m_shading);
        const Extent own{glyph.top, glyph.ink.height() - glyph.top};
        if (!glyph.ink.isEmpty())
            extent = {std::max(own.above, extent.value_or(own).above),
                      std::max(own.below, extent.value_or(own).below)};
    }
    return extent.value_or(Extent());
}

Result<Raster> GlyphMaker::cell(char32_t character) const
{
    if (const auto drawing = m_drawings.find(character); drawing != m_drawings.end()) {
        Raster cell({m_pitch, m_height});
        cell.paste({}, drawing->second);
        return cell;
    }

    constexpr int WidestInHeights = 16;
    const Typeface &face = faceFor(character);
    QSize em(m_em, m_em);
    RenderedGlyph glyph = face.render(character, em, m_shading);
    while (em.height() > 1 && !glyph.ink.isEmpty()
           && (glyph.top > m_baseline || glyph.ink.height() > m_height)) {
        em.rheight() -= 1 + em.height() / 32;
        glyph = face.render(character, em, m_shading);
    }

    // A Chinese character takes two cells of a monospaced font, as in a terminal.
    const int fixedWidth = 2 * glyph.advance > 3 * m_pitch ? 2 * m_pitch : m_pitch;
    while (m_pitch > 0 && em.width() > 1 && glyph.ink.width() >= fixedWidth) {
        --em.rwidth();
        glyph = face.render(character, em, m_shading);
    }
    if (glyph.isDamaged || glyph.advance > WidestInHeights * m_height) {
        return Failure{Tr::tr("the glyph for %1 in '%2' is damaged, or far too large")
                           .arg(describeCharacter(character), face.fullName())};
    }

    // Cells cannot overlap, so one is widened where the ink reaches out of it.
    const int left = m_pitch > 0 ? (fixedWidth - glyph.ink.width()) / 2 : std::max(glyph.left, 0);
    const int width =
        m_pitch > 0 ? fixedWidth : std::max({glyph.advance, left + glyph.ink.width(), 1});
    const int padding =
        character >= '0' && character <= '9' ? std::max(m_digitWidth - width, 0) : 0;
    Raster cell({width + padding, m_height});
    const int top = std::min(std::max(m_baseline - glyph.top, 0), m_height - glyph.ink.height());
    cell.paste({left + padding / 2, top}, glyph.ink);
    return cell;
}

} // namespace edip
