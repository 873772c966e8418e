#include "emulator/drawing/Painter.h"

#include <algorithm>
#include <limits>

namespace edip {
namespace {

/// Calls `visit` with each pixel of the line, both ends included (Bresenham).
template <typename Visit>
void walkLine(QPoint from, QPoint to, Visit visit)
{
    const int dx = std::abs(to.x() - from.x());
    const int dy = -std::abs(to.y() - from.y());
    const QPoint step(from.x() < to.x() ? 1 : -1, from.y() < to.y() ? 1 : -1);
    int error = dx + dy;
    for (QPoint point = from;;) {
        visit(point);
        if (point == to)
            return;
        const int doubled = 2 * error;
        if (doubled >= dy) {
            error += dy;
            point.rx() += step.x();
        }
        if (doubled <= dx) {
            error += dx;
            point.ry() += step.y();
        }
    }
}

} // namespace

void Painter::fill(const QRect &area, Ink ink)
{
    if (ink == NoInk || area.isEmpty())
        return;
    const QRect inside = area & m_target.bounds();
    for (int y = inside.top(); y <= inside.bottom(); ++y) {
        for (Pixel &cell : m_target.row(y).subspan(inside.left(), inside.width()))
            cell = ink.applyTo(cell);
    }
}

void Painter::fill(const QRect &area, const Raster &pattern, Inks inks)
{
    if (area.isEmpty())
        return;
    const QRect inside = area & m_target.bounds();
    for (int y = inside.top(); y <= inside.bottom(); ++y) {
        for (int x = inside.left(); x <= inside.right(); ++x) {
            const bool isSet = pattern.at(x % pattern.width(), y % pattern.height()) != 0;
            m_target.set(x, y,
                         (isSet ? inks.foreground : inks.background).applyTo(m_target.at(x, y)));
        }
    }
}

void Painter::drawLine(QPoint from, QPoint to, QSize pen, Ink ink)
{
    // A rectangular pen covers one unbroken span in each row.
    struct Span {
        int left = std::numeric_limits<int>::max();
        int right = 0;
    };
    const int top = std::max(std::min(from.y(), to.y()), 0);
    const int bottom = std::min(std::max(from.y(), to.y()) + pen.height(), m_target.height());
    std::vector<Span> spans(std::max(bottom - top, 0));
    walkLine(from, to, [&](QPoint point) {
        for (int y = std::max(point.y(), top); y < std::min(point.y() + pen.height(), bottom);
             ++y) {
            Span &span = spans[y - top];
            span = {std::min(span.left, point.x()), std::max(span.right, point.x() + pen.width())};
        }
    });
    for (int y = top; y < bottom; ++y) {
        const Span &span = spans[y - top];
        fill({span.left, y, span.right - span.left, 1}, ink);
    }
}

void Painter::drawRectangle(const QRect &path, QSize pen, Ink ink)
{
    const QRect outer = path.adjusted(0, 0, pen.width() - 1, pen.height() - 1);
    const QRect hole = path.adjusted(pen.width(), pen.height(), -1, -1);
    if (hole.isEmpty()) {
        fill(outer, ink);
        return;
    }
    fill({outer.left(), outer.top(), outer.width(), pen.height()}, ink);
    fill({outer.left(), path.bottom(), outer.width(), pen.height()}, ink);
    fill({outer.left(), hole.top(), pen.width(), hole.height()}, ink);
    fill({path.right(), hole.top(), pen.width(), hole.height()}, ink);
}

void Painter::drawBitmap(const Raster &bitmap, const Placement &placement, QSize zoom, Inks inks)
{
    const QRect zoomed(0, 0, bitmap.width() * zoom.width(), bitmap.height() * zoom.height());
    const QRect inside = placement.map(zoomed) & m_target.bounds();
    for (int y = inside.top(); y <= inside.bottom(); ++y) {
        for (int x = inside.left(); x <= inside.right(); ++x) {
            const QPoint source = placement.unmap({x, y});
            const bool isSet =
                bitmap.at(source.x() / zoom.width(), source.y() / zoom.height()) != 0;
            m_target.set(x, y,
                         (isSet ? inks.foreground : inks.background).applyTo(m_target.at(x, y)));
        }
    }
}

} // namespace edip
