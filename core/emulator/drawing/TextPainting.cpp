#include "emulator/drawing/TextPainting.h"

namespace edip {
namespace {

/// From a line's first pixel to the one that its alignment is about.
int anchorIn(Alignment alignment, int width)
{
    switch (alignment) {
    case Alignment::Left: return 0;
    case Alignment::Centre: return width / 2;
    case Alignment::Right: return width - 1;
    }
    return 0;
}

} // namespace

QRect drawText(const Painter &painter, const SetText &text, const Placement &placement,
               Alignment alignment, Inks inks, Flashing flashing)
{
    const TextMetrics &metrics = text.style.metrics;
    const bool hasGaps = !metrics.padding.isNull() || metrics.spaceWidth != 0;
    QRect covered;
    int top = 0;
    for (const TextLine &line : text.layout.lines) {
        const QRect cells(-anchorIn(alignment, line.width), top, line.width,
                          text.layout.lineHeight);
        covered |= placement.map(cells);
        if (hasGaps)
            painter.fill(placement.map(cells), inks.background);
        const Inks glyphInks{inks.foreground, hasGaps ? NoInk : inks.background};
        for (const PlacedGlyph &glyph : line.glyphs) {
            const QPoint corner =
                cells.topLeft()
                + QPoint(glyph.x + metrics.padding.width(), metrics.padding.height());
            const Flashing own = glyph.flashing == Flashing::Steady ? flashing : glyph.flashing;
            ImageInks imageInks = ImageInks::of(*text.font, withFlashing(glyphInks, own));
            imageInks.holeInk = glyphInks.background;
            painter.drawImage(glyph.frame->pixels, placement.movedTo(corner), metrics.zoom,
                              imageInks);
        }
        top += text.layout.lineStep;
    }
    return covered;
}

void drawTextIn(const Painter &painter, const SetText &text, const QRect &area, Alignment alignment,
                VerticalAlignment vertical, Inks inks)
{
    const QSize room = turned(area.size(), text.style.angle);
    const int spare = room.height() - text.layout.size.height();
    const QPoint anchor(anchorIn(alignment, room.width()),
                        (spare * static_cast<int>(vertical) + 1) / 2);
    drawText(painter, text, Placement::covering(area, text.style.angle).movedTo(anchor), alignment,
             inks);
}

} // namespace edip
