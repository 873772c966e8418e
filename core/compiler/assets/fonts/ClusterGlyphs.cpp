// The part of GlyphMaker that is about clusters.

#include "compiler/assets/fonts/GlyphMaker.h"
#include "compiler/assets/fonts/StockTypefaces.h"
#include "device/Tr.h"

#include <algorithm>

namespace edip {
namespace {

/// Its letters hang from a line that runs through the word.
bool hasHeadline(const Cluster &cluster)
{
    const QChar::Script script = QChar::script(cluster.text.front());
    return script == QChar::Script_Devanagari || script == QChar::Script_Bengali
           || script == QChar::Script_Gurmukhi;
}

} // namespace

const Typeface *GlyphMaker::faceFor(const Cluster &cluster) const
{
    if (cluster.text.front() == NarrowFiller || cluster.text.front() == WideFiller)
        return &m_faces.front();
    for (const std::vector<Typeface> *faces : {&m_faces, &std::as_const(m_scriptFaces)}) {
        for (const Typeface &face : *faces) {
            if (face.hasGlyphs(cluster))
                return &face;
        }
    }
    const Typeface &first = m_faces.front();
    const std::optional<Typeface> stock =
        stockTypefaceForScript(cluster, first.style().isBold || first.fullName().contains("Bold"));
    return stock ? &m_scriptFaces.emplace_back(*stock) : nullptr;
}

/// Fills these columns with the stroke that joins the cluster to its neighbours.
void GlyphMaker::drawConnector(Raster &cell, const Cluster &cluster, int from, int to) const
{
    // Arabic has a character that is just that stroke. A headline is all there is at the left end
    // of the letter ra, which has the same place in each of those scripts' blocks.
    const bool isHeadline = hasHeadline(cluster);
    const char32_t model = isHeadline ? (cluster.text.front() & ~0x7FU) + 0x30 : U'\u0640';
    const Typeface &face = *faceFor(cluster);
    const RenderedGlyph stroke =
        face.hasGlyph(model) ? face.render(model, {m_em, m_em}, m_shading) : RenderedGlyph();
    const Raster column =
        isHeadline ? stroke.ink.copy({1, 0, 1, 1 + m_em / 8})
                   : stroke.ink.copy({stroke.ink.width() / 2, 0, 1, stroke.ink.height()});
    for (int x = from; x < to; ++x)
        cell.overlay({x, m_baseline - stroke.top}, column);
}

Result<Raster> GlyphMaker::cell(const Cluster &cluster) const
{
    constexpr int WideFillerPixels = 32;
    if (const char32_t first = cluster.text.front(); first == NarrowFiller || first == WideFiller)
        return Raster({first == WideFiller ? WideFillerPixels : 1, m_height});

    // It has to stay on the baseline, so what is too tall is squeezed towards that from either
    // side.
    const Typeface &face = *faceFor(cluster);
    const int below = m_height - m_baseline;
    const RenderedGlyph natural = face.render(cluster, {m_em, m_em}, m_shading);
    const auto squeezed = [&](const auto &isTooTall) {
        QSize em(m_em, m_em);
        RenderedGlyph glyph = natural;
        while (em.height() > 1 && isTooTall(glyph) && face.pixelHeights().isEmpty()) {
            em.rheight() -= 1 + em.height() / 32;
            glyph = face.render(cluster, em, m_shading);
        }
        return glyph;
    };
    const RenderedGlyph upper =
        squeezed([this](const RenderedGlyph &each) { return each.top > m_baseline; });
    const RenderedGlyph lower = squeezed(
        [below](const RenderedGlyph &each) { return each.ink.height() - each.top > below; });
    if (upper.isDamaged || lower.isDamaged) {
        return Failure{Tr::tr("the glyph for %1 in '%2' is damaged, or far too large")
                           .arg(QString::fromStdU32String(cluster.text), face.fullName())};
    }

    // Cells cannot overlap, so one is widened where the ink reaches out of it. A stroke that runs
    // on into the next letter does so by a pixel, and is cut off.
    const auto widening = [&cluster](int overhang, bool joins) {
        return overhang <= (joins || hasHeadline(cluster) ? 1 : 0) ? 0 : overhang;
    };
    const int left = widening(-upper.left, cluster.joinsNext);
    const int right =
        widening(upper.left + upper.ink.width() - upper.advance, cluster.joinsPrevious);
    Raster cell({std::max(left + upper.advance + right, 1), m_height});
    cell.paste({left + upper.left, m_baseline - upper.top},
               upper.ink.copy({0, 0, upper.ink.width(), upper.top}));
    cell.paste({left + lower.left, m_baseline + std::max(-lower.top, 0)},
               lower.ink.copy({0, lower.top, lower.ink.width(), below}));

    // Hinting may have taken a pixel from either end of a headline.
    const bool hangs = hasHeadline(cluster) && QChar::isLetter(cluster.text.front());
    if (cluster.joinsNext || (hangs && (left > 0 || upper.left == 1)))
        drawConnector(cell, cluster, 0, left + 1);
    if (cluster.joinsPrevious || hangs)
        drawConnector(cell, cluster, cell.width() - right - 1, cell.width());
    return cell;
}

} // namespace edip
