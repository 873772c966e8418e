#include "emulator/Bargraph.h"

#include "emulator/drawing/Patterns.h"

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

} // namespace

int GaugeRange::clamp(int value) const
{
    return std::clamp(value, std::min(start, end), std::max(start, end));
}

int GaugeRange::stepsTo(int value, int steps) const
{
    const int span = std::abs(end - start);
    return span == 0 ? 0 : (2 * std::abs(clamp(value) - start) * steps + span) / (2 * span);
}

int GaugeRange::valueAt(int step, int steps) const
{
    if (steps <= 0)
        return start;
    const int distance =
        (2 * std::clamp(step, 0, steps) * std::abs(end - start) + steps) / (2 * steps);
    return end >= start ? start + distance : start - distance;
}

void Bargraph::draw(Painter &painter) const
{
    const Track track = trackOf(*this);
    const int length = track.size.width();
    painter.fill(area, UnlitInk);
    if (hasBox)
        painter.drawRectangle(area, {1, 1}, LitInk);
    if (isLine) {
        const int width = std::min(std::max(lineWidth, 1), length);
        painter.fill(track.part(range.stepsTo(value, length - width), width), LitInk);
    } else {
        painter.fill(track.part(0, range.stepsTo(value, length)), builtInPattern(pattern),
                     inksFor(LinkMode::Replace));
    }
}

int Bargraph::valueAt(QPoint point) const
{
    const Track track = trackOf(*this);
    return range.valueAt(track.placement.unmap(point).x(), track.size.width() - 1);
}

} // namespace edip
