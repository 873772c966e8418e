#include "pixels/PixelDrawing.h"

namespace edip {
namespace {

/// `colourAt` gives the value for each x and y.
template <typename Source>
Raster rasterFrom(QSize size, Source colourAt)
{
    Raster result(size);
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x)
            result.set(x, y, colourAt(x, y));
    }
    return result;
}

void plotLine(Raster &pixels, QPoint from, QPoint to, Pixel ink)
{
    const QPoint way = to - from;
    const int steps = std::max({std::abs(way.x()), std::abs(way.y()), 1});
    for (int step = 0; step <= steps; ++step) {
        const QPoint point = (from + QPointF(way) * step / steps).toPoint();
        if (pixels.bounds().contains(point))
            pixels.set(point.x(), point.y(), ink);
    }
}

void plotRectangle(Raster &pixels, const QRect &area, bool isFilled, Pixel ink)
{
    const QRect inside = isFilled ? QRect() : area.adjusted(1, 1, -1, -1);
    const QRect seen = area & pixels.bounds();
    for (int y = seen.top(); y <= seen.bottom(); ++y) {
        for (int x = seen.left(); x <= seen.right(); ++x) {
            if (inside.isEmpty() || !inside.contains(x, y))
                pixels.set(x, y, ink);
        }
    }
}

/// It does not pass between pixels that meet at a corner, so a sloping line holds it.
void floodPixels(Raster &pixels, QPoint start, Pixel ink)
{
    for (std::vector<QPoint> waiting = {start}; !waiting.empty();) {
        const QPoint point = waiting.back();
        waiting.pop_back();
        if (!pixels.bounds().contains(point) || pixels.at(point.x(), point.y()) == ink)
            continue;
        pixels.set(point.x(), point.y(), ink);
        waiting.insert(waiting.end(), {point + QPoint(1, 0), point - QPoint(1, 0),
                                       point + QPoint(0, 1), point - QPoint(0, 1)});
    }
}

} // namespace

PixelStroke::PixelStroke(Raster before, PixelTool tool, Pixel ink, QPoint start)
    : m_before(std::move(before))
    , m_result(m_before)
    , m_tool(tool)
    , m_ink(ink)
    , m_start(start)
    , m_last(start)
{
    if (tool == PixelTool::Fill)
        floodPixels(m_result, start, ink);
    moveTo(start);
}

void PixelStroke::moveTo(QPoint point)
{
    switch (m_tool) {
    case PixelTool::Pencil: plotLine(m_result, std::exchange(m_last, point), point, m_ink); break;
    case PixelTool::Line:
        m_result = m_before;
        plotLine(m_result, m_start, point, m_ink);
        break;
    case PixelTool::Rectangle:
    case PixelTool::FilledRectangle:
        m_result = m_before;
        plotRectangle(m_result, QRect::span(m_start, point), m_tool == PixelTool::FilledRectangle,
                      m_ink);
        break;
    case PixelTool::Fill: break;
    }
}

Raster invertedPixels(Raster pixels)
{
    for (Pixel &pixel : pixels.pixels())
        pixel ^= 1;
    return pixels;
}

Raster flippedPixels(const Raster &pixels, Qt::Orientation direction)
{
    return rasterFrom(pixels.size(), [&pixels, direction](int x, int y) {
        return direction == Qt::Horizontal ? pixels.at(pixels.width() - 1 - x, y)
                                           : pixels.at(x, pixels.height() - 1 - y);
    });
}

Raster shiftedPixels(const Raster &pixels, QPoint step)
{
    const auto wrapped = [](int value, int length) { return (value % length + length) % length; };
    return rasterFrom(pixels.size(), [&](int x, int y) {
        return pixels.at(wrapped(x - step.x(), pixels.width()),
                         wrapped(y - step.y(), pixels.height()));
    });
}

Raster resizedPixels(const Raster &pixels, QSize size)
{
    Raster result(size);
    result.paste({0, 0}, pixels);
    return result;
}

Raster tiledPixels(const Raster &pixels, QSize size)
{
    return rasterFrom(size, [&pixels](int x, int y) {
        return pixels.at(x % pixels.width(), y % pixels.height());
    });
}

} // namespace edip
