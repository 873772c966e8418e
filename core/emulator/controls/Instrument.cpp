#include "emulator/controls/Instrument.h"

#include <cmath>
#include <numbers>

namespace edip {
namespace {

const Frame &needleOf(const Instrument &instrument, int value)
{
    const std::vector<Frame> &frames = instrument.images->frames;
    const int needles = static_cast<int>(frames.size()) - 1;
    return frames[needles == 0 ? 0 : 1 + instrument.range.stepsTo(value, needles - 1)];
}

void drawFrame(const Painter &painter, const Instrument &instrument, const Frame &frame)
{
    painter.drawImage(frame.pixels,
                      Placement::covering(instrument.area, instrument.angle).movedTo(frame.offset),
                      {1, 1}, ImageInks::of(*instrument.images, {}));
}

} // namespace

void Instrument::draw(const Painter &painter) const
{
    drawFrame(painter, *this, images->frames.front());
    drawFrame(painter, *this, needleOf(*this, value));
}

void Instrument::drawChange(const Painter &painter, int previousValue) const
{
    const Frame &previous = needleOf(*this, previousValue);
    const Painter eraser = painter.clippedTo(
        Placement::covering(area, angle).map(QRect(previous.offset, previous.pixels.size())));
    background.restore(eraser);
    drawFrame(eraser, *this, images->frames.front());
    drawFrame(painter, *this, needleOf(*this, value));
}

int Instrument::valueAt(QPoint point) const
{
    const auto clockwise = [this](int degrees) {
        return ((sweep.startAngle - degrees) % 360 + 360) % 360;
    };
    const QPoint arm = Placement::covering(area, angle).unmap(point) - sweep.pivot;
    const int turn = clockwise(
        static_cast<int>(std::lround(std::atan2(-arm.y(), arm.x()) * 180 / std::numbers::pi)));
    const int whole = clockwise(sweep.endAngle) == 0 ? 360 : clockwise(sweep.endAngle);
    // In the gap between the two ends, the nearer one counts.
    return range.valueAt(turn > (whole + 360) / 2 ? 0 : turn, whole);
}

} // namespace edip
