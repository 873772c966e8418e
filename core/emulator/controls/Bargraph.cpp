#include "emulator/controls/Bargraph.h"

#include "emulator/drawing/Borders.h"
#include "emulator/drawing/Ink.h"
#include "emulator/drawing/Pictures.h"
#include "formats/pictures/Tiles.h"

#include <algorithm>

namespace edip {
namespace {

/// The inside of a bargraph, seen as if it grew to the right.
struct Track {
    Placement placement;
    QSize size;

    QRect part(int from, int length) const
    {
        return placement.map(QRect(from, 0, length, size.height()));
    }
};

Angle angleOf(Direction direction)
{
    switch (direction) {
    case Direction::Right: return Angle::Upright;
    case Direction::Up: return Angle::Quarter;
    case Direction::Left: return Angle::Half;
    case Direction::Down: return Angle::ThreeQuarters;
    }
    return Angle::Upright;
}

Track trackOf(const Bargraph &bar)
{
    const QRect inside = bar.hasBox ? bar.area.adjusted(1, 1, -1, -1) : bar.area;
    const Angle angle = angleOf(bar.direction);
    return {Placement::covering(inside, angle), turned(inside.size(), angle).expandedTo({0, 0})};
}

int lineWidthOf(const Bargraph &bar, const Track &track)
{
    const int automatic = bar.border ? track.size.height() : 1;
    return std::min(bar.lineWidth > 0 ? bar.lineWidth : automatic, track.size.width());
}

/// Along the track: where the bar or line starts and ends.
std::pair<int, int> markOf(const Bargraph &bar, const Track &track, int value)
{
    if (!bar.isLine)
        return {0, bar.range.stepsTo(value, track.size.width())};
    const int width = lineWidthOf(bar, track);
    const int start = bar.range.stepsTo(value, track.size.width() - width);
    return {start, start + width};
}

void drawTrack(const Painter &painter, const Palette &palette, const Bargraph &bar,
               const Track &track)
{
    const auto [start, end] = markOf(bar, track, bar.value);
    const QRect mark = track.part(start, end - start);
    const Inks inks{palette.ink(bar.colours.foreground), palette.ink(bar.colours.background)};
    painter.fill(track.part(0, start), inks.background);
    painter.fill(track.part(end, track.size.width() - end), inks.background);
    if (bar.border) {
        // Borders for bars are drawn pointing up.
        const auto angle = static_cast<Angle>((static_cast<int>(track.placement.angle) + 3) % 4);
        painter.fill(mark, inks.background);
        drawBorder(painter, palette,
                   {bar.border,
                    angle,
                    {bar.colours.foreground, bar.colours.background, bar.colours.foreground}},
                   mark);
    } else if (bar.pattern) {
        painter.fill(mark, patternBrush(*bar.pattern, inks));
    } else if (bar.builtInPattern) {
        painter.fill(mark, {builtInPattern(*bar.builtInPattern), {.twoColours = inks}});
    } else {
        painter.fill(mark, inks.foreground);
    }
}

} // namespace

void Bargraph::draw(const Painter &painter, const Palette &palette) const
{
    if (hasBox)
        painter.drawRectangle(area, {1, 1}, palette.ink(boxColour));
    drawTrack(painter, palette, *this, trackOf(*this));
}

void Bargraph::drawChange(const Painter &painter, const Palette &palette, int previousValue) const
{
    const Track track = trackOf(*this);
    const auto before = markOf(*this, track, previousValue);
    const auto after = markOf(*this, track, value);
    // A border's end moves along with it, and its start changes while it is short.
    const int shorterEnd = std::min(before.second, after.second);
    const int from = isLine                      ? std::min(before.first, after.first)
                     : !border                   ? shorterEnd
                     : shorterEnd < 2 * TileSide ? 0
                                                 : shorterEnd - TileSide;
    drawTrack(painter.clippedTo(track.part(from, std::max(before.second, after.second) - from)),
              palette, *this, track);
}

int Bargraph::valueAt(QPoint point) const
{
    const Track track = trackOf(*this);
    return range.valueAt(track.placement.unmap(point).x(), track.size.width() - 1);
}

} // namespace edip
