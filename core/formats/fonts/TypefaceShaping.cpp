// The part of Typeface that draws clusters, with HarfBuzz.

#include "formats/Characters.h"
#include "formats/fonts/TypefaceHandles.h"

#include <algorithm>
#include <freetype/tttables.h>
#include <hb-ft.h>

namespace edip {
namespace {

constexpr char32_t FirstPresentationForm = U'\uFB50';
constexpr char32_t LastPresentationForm = U'\uFEFC';

struct ShapedGlyph {
    unsigned index = 0;
    QPoint offset; ///< In 64ths of a pixel, and upwards.
    int advance = 0;
};

/// From left to right.
std::vector<ShapedGlyph> glyphsOf(const Cluster &cluster, hb_font_t *font)
{
    // HarfBuzz chooses a letter's form by its neighbours, which are not drawn.
    constexpr char32_t Connector = U'\u0640';
    std::vector<hb_codepoint_t> text = {cluster.joinsPrevious ? Connector : U' '};
    text.insert(text.end(), cluster.text.begin(), cluster.text.end());
    text.push_back(cluster.joinsNext ? Connector : U' ');

    const std::unique_ptr<hb_buffer_t, void (*)(hb_buffer_t *)> buffer(hb_buffer_create(),
                                                                       hb_buffer_destroy);
    hb_buffer_add_utf32(buffer.get(), text.data(), int(text.size()), 1, int(cluster.text.size()));
    hb_buffer_set_language(buffer.get(),
                           hb_language_from_string("und", -1)); // Not this computer's.
    hb_buffer_set_flags(buffer.get(), HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    if (cluster.text.front() >= FirstPresentationForm
        && cluster.text.front() <= LastPresentationForm) // Its form has been chosen.
        hb_buffer_set_script(buffer.get(), HB_SCRIPT_COMMON);
    hb_buffer_guess_segment_properties(buffer.get());
    hb_shape(font, buffer.get(), nullptr, 0);

    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    std::vector<ShapedGlyph> glyphs;
    for (unsigned i = 0; i < count; ++i)
        glyphs.push_back(
            {infos[i].codepoint, {places[i].x_offset, places[i].y_offset}, places[i].x_advance});
    return glyphs;
}

/// The cluster's marks after the character that Unicode has for this form of its Arabic letters.
/// Empty if there is none.
std::u32string presentationForm(const Cluster &cluster)
{
    const QChar::Decomposition form = cluster.joinsPrevious && cluster.joinsNext ? QChar::Medial
                                      : cluster.joinsPrevious                    ? QChar::Final
                                      : cluster.joinsNext                        ? QChar::Initial
                                                                                 : QChar::Isolated;
    QString letters;
    std::u32string marks;
    for (const char32_t each : cluster.text) {
        if (QChar::isMark(each))
            marks += each;
        else
            letters += textOf(each);
    }
    for (char32_t each = LastPresentationForm; each >= FirstPresentationForm; --each) {
        if (QChar::decompositionTag(each) == form && QChar::decomposition(each) == letters)
            return each + marks;
    }
    return {};
}

int wholePixels(int sixtyFourths)
{
    return int((qint64(sixtyFourths) + 32) >> 6);
}

} // namespace

/// A bitmap font has no table of substitutions, but may have a character for each form. HarfBuzz 6
/// picks wrong ones there. Empty if this font cannot show the cluster.
std::u32string Typeface::charactersFor(const Cluster &cluster) const
{
    FT_ULong length = 0;
    const bool substitutes =
        FT_Load_Sfnt_Table(m_handles->face, FT_MAKE_TAG('G', 'S', 'U', 'B'), 0, nullptr, &length)
        == 0;
    const char32_t first = cluster.text.front();
    if (substitutes)
        return cluster.text;
    const QChar::JoiningType joining = QChar::joiningType(first);
    if (joining == QChar::Joining_Dual || joining == QChar::Joining_Right)
        return presentationForm(cluster);
    const bool isIndic = first >= U'\u0900' && first < U'\u0E00';
    return isIndic ? std::u32string() : cluster.text;
}

bool Typeface::hasGlyphs(const Cluster &cluster) const
{
    const std::u32string characters = charactersFor(cluster);
    const bool isPossible =
        !characters.empty() && (m_handles->codePage.empty() || characters.size() == 1);
    return isPossible && std::ranges::all_of(characters, [this](char32_t each) {
               return isInvisible(each) || hasGlyph(each);
           });
}

RenderedGlyph Typeface::render(const Cluster &cluster, QSize em, Shading shading) const
{
    constexpr std::size_t MostGlyphs = 64;
    const Cluster drawn{charactersFor(cluster), cluster.joinsPrevious, cluster.joinsNext};
    if (!m_handles->codePage.empty()) // HarfBuzz knows only fonts in Unicode.
        return render(drawn.text.front(), em, shading);
    if (!selectSize(em))
        return {.isDamaged = true};
    std::shared_ptr<hb_font_t> &shaper = m_handles->shaper;
    if (!shaper)
        shaper.reset(hb_ft_font_create(m_handles->face, nullptr), hb_font_destroy);
    hb_ft_font_changed(shaper.get());
    const std::vector<ShapedGlyph> glyphs = glyphsOf(drawn, shaper.get());

    const QRect room(-8 * em.height(), -4 * em.height(), 24 * em.height(), 8 * em.height());
    std::vector<std::pair<QRect, Raster>> parts; // Their places go down from the baseline.
    QRect all;
    int pen = 0;
    for (const ShapedGlyph &each : glyphs) {
        RenderedGlyph part = renderGlyph(each.index, em, shading);
        const QRect place({wholePixels(pen + each.offset.x()) + part.left,
                           -wholePixels(each.offset.y()) - part.top},
                          part.ink.size());
        if (part.isDamaged || glyphs.size() > MostGlyphs
            || std::abs(each.advance / 64) > room.width()
            || (!place.isEmpty() && !room.contains(place)))
            return {.isDamaged = true};
        all |= place;
        parts.emplace_back(place, std::move(part.ink));
        pen += each.advance;
    }
    Raster ink(all.size());
    for (const auto &[place, part] : parts)
        ink.overlay(place.topLeft() - all.topLeft(), part);
    return {std::move(ink), all.left(), -all.top(), wholePixels(pen)};
}

} // namespace edip
