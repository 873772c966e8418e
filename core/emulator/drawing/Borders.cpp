#include "emulator/drawing/Borders.h"

#include "formats/pictures/Tiles.h"

#include <algorithm>

namespace edip {
namespace {

constexpr int Side = 3 * TileSide;

/// Where pixel `index` of `length` comes from. In a small area the corners meet in the middle.
int tileCoordinate(int index, int length)
{
    const int fromEnd = length - 1 - index;
    if (index < TileSide && index <= fromEnd)
        return index;
    return fromEnd < TileSide ? Side - 1 - fromEnd : TileSide + index % TileSide;
}

void drawRow(std::span<Pixel> cells, int first, int length, const std::array<Ink, Side> &inks)
{
    const auto *middle = inks.data() + TileSide;
    const bool isPlain =
        std::all_of(middle, middle + TileSide, [middle](Ink ink) { return ink == *middle; });
    const int count = static_cast<int>(cells.size());
    for (int i = 0; i < count; ++i) {
        const int run = std::min(length - TileSide - first, count) - i;
        if (isPlain && first + i >= TileSide && run > 0) {
            fillCells(cells.subspan(i, run), *middle);
            i += run - 1;
        } else {
            cells[i] = inks[tileCoordinate(first + i, length)].applyTo(cells[i]);
        }
    }
}

} // namespace

bool hasSegments(const ImageSet &border)
{
    return std::ranges::equal(border.palette, SegmentPalette);
}

void drawBorder(const Painter &painter, const Palette &palette, const BorderStyle &style,
                const QRect &area, int frame)
{
    if (!style.border)
        return;
    const ImageSet &border = *style.border;
    const Raster &upright = (frame == 0 ? border.frames.front() : border.frames.back()).pixels;
    const Raster turnedTiles =
        style.angle == Angle::Upright ? Raster() : turned(upright, style.angle);
    const Raster &tiles = style.angle == Angle::Upright ? upright : turnedTiles;

    const bool isSegmented = hasSegments(border);
    const BorderInks given = palette.inks(style.colours);
    const std::array<Ink, 4> segmentInks = {NoInk, given[0], given[1], given[2]};
    const ImageInks ownInks = ImageInks::of(border, {});

    const QRect inside = painter.claim(area);
    std::array<Ink, Side> inks;
    std::span<const Pixel> source;
    for (int y = inside.top(); y <= inside.bottom(); ++y) {
        const std::span<const Pixel> row = tiles.row(tileCoordinate(y - area.top(), area.height()));
        if (!std::ranges::equal(row, source)) {
            source = row;
            std::ranges::transform(row, inks.begin(), [&](Pixel index) {
                return isSegmented ? segmentInks[index % 4] : ownInks(index);
            });
        }
        drawRow(painter.target().row(y).subspan(inside.left(), inside.width()),
                inside.left() - area.left(), area.width(), inks);
    }
}

} // namespace edip
