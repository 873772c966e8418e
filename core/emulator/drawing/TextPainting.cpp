#include "emulator/drawing/TextPainting.h"

namespace edip {
namespace {

int lineStart(Alignment alignment, int width)
{
    switch (alignment) {
    case Alignment::Left: return 0;
    case Alignment::Centre: return -(width / 2);
    case Alignment::Right: return 1 - width;
    }
    return 0;
}

int anchorIn(Alignment alignment, int width)
{
    constexpr int Margin = 3;
    switch (alignment) {
    case Alignment::Left: return Margin;
    case Alignment::Centre: return width / 2;
    case Alignment::Right: return width - 1 - Margin;
    }
    return 0;
}

} // namespace

void drawText(Painter &painter, const TextLayout &layout, QSize zoom, const Placement &placement,
              Alignment alignment, Inks inks, Flashing flashing)
{
    int top = 0;
    for (const TextLine &line : layout.lines) {
        const int left = lineStart(alignment, line.width);
        for (const PlacedGlyph &glyph : line.glyphs) {
            const Flashing own = glyph.flashing == Flashing::Steady ? flashing : glyph.flashing;
            painter.drawBitmap(glyph.frame->pixels, placement.movedTo({left + glyph.x, top}), zoom,
                               withFlashing(inks, own));
        }
        top += layout.lineStep;
    }
}

void drawLabel(Painter &painter, const TextLayout &layout, const TextStyle &style,
               const QRect &area, Alignment alignment, Inks inks)
{
    const QSize room = turned(area.size(), style.angle);
    const QPoint anchor(anchorIn(alignment, room.width()),
                        (room.height() - layout.size.height() + 1) / 2);
    drawText(painter, layout, style.metrics.zoom,
             Placement::covering(area, style.angle).movedTo(anchor), alignment, inks);
}

} // namespace edip
