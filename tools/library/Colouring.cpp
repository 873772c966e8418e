#include "formats/pictures/PictureFile.h"
#include "library/Library.h"

#include <QColor>

namespace edip::library {
namespace {

constexpr int Hues = 15;

bool isNearInk(const Raster &glyph, int x, int y)
{
    constexpr int Edge = 2;
    return !glyph.copy({x - Edge, y - Edge, 2 * Edge + 1, 2 * Edge + 1}).inkBounds().isEmpty();
}

} // namespace

Font coloured(Font font, Colouring colouring)
{
    const bool hasEdge = colouring == Colouring::RedWithEdge;
    font.depth = 4;
    font.palette = {0};
    if (colouring != Colouring::RainbowOnBlack)
        font.transparent = 0;
    if (hasEdge)
        font.palette = {toRgb565(qRgb(255, 255, 255)), toRgb565(qRgb(224, 0, 0)), 0};
    for (int hue = 0; !hasEdge && hue < Hues; ++hue)
        font.palette.push_back(toRgb565(QColor::fromHsv(hue * 270 / Hues, 210, 255).rgb()));

    for (Frame &frame : font.frames) {
        const Raster ink = frame.pixels;
        for (int y = 0; y < ink.height(); ++y) {
            for (int x = 0; x < ink.width(); ++x) {
                if (ink.at(x, y) != 0)
                    frame.pixels.set(x, y, hasEdge ? 1 : 1 + y * Hues / ink.height());
                else if (hasEdge && isNearInk(ink, x, y))
                    frame.pixels.set(x, y, 2);
            }
        }
    }
    return font;
}

} // namespace edip::library
