#include "emulator/drawing/Pictures.h"

#include "formats/pictures/Tiles.h"

#include <algorithm>

namespace edip {
namespace {

Raster mirrored(Raster raster)
{
    for (int y = 0; y < raster.height(); ++y)
        std::ranges::reverse(raster.row(y));
    return raster;
}

} // namespace

QRect PictureStyle::areaAt(QPoint topLeft, QSize size) const
{
    return {topLeft, turned({size.width() * zoom.width(), size.height() * zoom.height()}, angle)};
}

void drawPicture(const Painter &painter, const Palette &palette, const PictureStyle &style,
                 const ImageSet &images, const Frame &frame, QPoint topLeft)
{
    if (frame.pixels.isEmpty())
        return;
    ImageInks inks =
        ImageInks::of(images, style.mode ? withFlashing(inksFor(*style.mode), style.flashing)
                                         : palette.inks(style.colours));
    if (style.transparency == Transparency::None)
        inks.hole.reset();
    else if (style.transparency == Transparency::TopLeftColour)
        inks.hole = frame.pixels.at(0, 0);
    else if (style.transparency == Transparency::FromFileAsBackground)
        inks.holeInk = palette.ink(style.colours.background);

    const Placement placement =
        Placement::covering(style.areaAt(topLeft, frame.pixels.size()), style.angle);
    if (style.isMirrored)
        painter.drawImage(mirrored(frame.pixels), placement, style.zoom, inks);
    else
        painter.drawImage(frame.pixels, placement, style.zoom, inks);
}

Brush patternBrush(const ImageSet &pattern, Inks colours)
{
    const bool isTwoColour = std::ranges::equal(pattern.palette, TwoColourPalette);
    return {pattern.frames.front().pixels,
            isTwoColour ? ImageInks{.twoColours = colours} : ImageInks::of(pattern, {})};
}

} // namespace edip
