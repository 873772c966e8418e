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

/// One row of the three tiles.
struct RowInks {
    std::array<Ink, Side> inks;
    bool hasPlainMiddle = false;
};

/// `cells` are the pixels from `first` on, of a row with `length`.
void drawRow(std::span<Pixel> cells, int first, int length, const RowInks &row)
{
    const int end = first + static_cast<int>(cells.size());
    const int middle = std::clamp(std::min(TileSide, (length + 1) / 2), first, end);
    const int right = std::clamp(length - TileSide, middle, end);
    const auto draw = [&](int x, int column) {
        cells[x - first] = row.inks[column].applyTo(cells[x - first]);
    };
    for (int x = first; x < middle; ++x)
        draw(x, x);
    if (row.hasPlainMiddle) {
        fillCells(cells.subspan(middle - first, right - middle), row.inks[TileSide]);
    } else {
        for (int x = middle; x < right; ++x)
            draw(x, TileSide + x % TileSide);
    }
    for (int x = right; x < end; ++x)
        draw(x, Side - length + x);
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
    RowInks rowInks;
    const auto middle = std::span(rowInks.inks).subspan(TileSide, TileSide);
    std::span<const Pixel> source;
    for (int y = inside.top(); y <= inside.bottom(); ++y) {
        const std::span<const Pixel> row = tiles.row(tileCoordinate(y - area.top(), area.height()));
        if (!std::ranges::equal(row, source)) {
            source = row;
            std::ranges::transform(row, rowInks.inks.begin(), [&](Pixel index) {
                return isSegmented ? segmentInks[index % 4] : ownInks(index);
            });
            rowInks.hasPlainMiddle = std::ranges::count(middle, middle.front()) == TileSide;
        }
        drawRow(painter.target().row(y).subspan(inside.left(), inside.width()),
                inside.left() - area.left(), area.width(), rowInks);
    }
}

} // namespace edip
