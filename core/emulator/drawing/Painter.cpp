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

/// Without a branch, so that the compiler can do several cells at once.
void applyTwoColours(Pixel *cells, const Pixel *bits, int count, Inks inks)
{
    const Pixel keepChange = inks.foreground.keep ^ inks.background.keep;
    const Pixel flipChange = inks.foreground.flip ^ inks.background.flip;
    for (int i = 0; i < count; ++i) {
        const auto isSet = static_cast<Pixel>(-bits[i]);
        cells[i] = (cells[i] & (inks.background.keep ^ (keepChange & isSet))) ^ inks.background.flip
                   ^ (flipChange & isSet);
    }
}

QRect intersection(const QRect &a, const QRect &b)
{
    // Unlike QRect's own, this does not turn a rectangle of negative size into a valid one.
    return {QPoint(std::max(a.left(), b.left()), std::max(a.top(), b.top())),
            QPoint(std::min(a.right(), b.right()), std::min(a.bottom(), b.bottom()))};
}

} // namespace

// Stores of 16 bytes, all that every x86-64 has, fill at less than half the speed of memset.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
[[gnu::target_clones("avx2", "default")]]
#endif
void fillCells(std::span<Pixel> cells, Ink ink)
{
    if (ink.keep == 0) {
        std::ranges::fill(cells, ink.flip);
        return;
    }
    for (Pixel &cell : cells)
        cell = ink.applyTo(cell);
}

Raster turned(const Raster &raster, Angle angle)
{
    Raster result(turned(raster.size(), angle));
    const Placement placement = Placement::covering(result.bounds(), angle);
    const QPoint step = placement.map(QPoint(1, 0)) - placement.map(QPoint(0, 0));
    for (int y = 0; y < raster.height(); ++y) {
        QPoint target = placement.map(QPoint(0, y));
        for (const Pixel pixel : raster.row(y)) {
            result.set(target.x(), target.y(), pixel);
            target += step;
        }
    }
    return result;
}

Painter Painter::clippedTo(const QRect &area) const
{
    Painter clipped = *this;
    clipped.m_clip = intersection(m_clip, area);
    return clipped;
}

QRect Painter::claim(const QRect &area) const
{
    const QRect inside = intersection(area, m_clip);
    if (inside.isEmpty())
        return {};
    if (m_changedArea)
        *m_changedArea |= inside;
    return inside;
}

void Painter::fill(const QRect &area, const Brush &brush) const
{
    const Ink plain = brush.inks.twoColours.foreground;
    if (!brush.pattern && plain == NoInk)
        return;
    const QRect inside = claim(area);
    if (!brush.pattern && inside.width() == m_target->width()) {
        fillCells(m_target->pixels().subspan(std::size_t(inside.top()) * inside.width(),
                                             std::size_t(inside.height()) * inside.width()),
                  plain);
        return;
    }
    for (int y = inside.top(); y <= inside.bottom(); ++y) {
        const std::span<Pixel> row = m_target->row(y);
        if (!brush.pattern) {
            fillCells(row.subspan(inside.left(), inside.width()), plain);
            continue;
        }
        const std::span<const Pixel> tile = brush.pattern->row(y % brush.pattern->height());
        for (int x = inside.left(); x <= inside.right(); ++x)
            row[x] = brush.inks(tile[x % tile.size()]).applyTo(row[x]);
    }
}

void Painter::copy(const Raster &source, const QRect &area, QPoint topLeft) const
{
    const QPoint shift = topLeft - area.topLeft();
    const QRect inside = claim(intersection(area, source.bounds()).translated(shift));
    m_target->paste(inside.topLeft(), source, inside.translated(-shift));
}

void Painter::drawLine(QPoint from, QPoint to, QSize pen, const Brush &brush) const
{
    // A rectangular pen covers one unbroken span in each row.
    struct Span {
        int left = std::numeric_limits<int>::max();
        int right = 0;
    };
    const int top = std::max(std::min(from.y(), to.y()), 0);
    const int bottom = std::min(std::max(from.y(), to.y()) + pen.height(), m_target->height());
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
        fill({span.left, y, span.right - span.left, 1}, brush);
    }
}

void Painter::drawRectangle(const QRect &path, QSize pen, const Brush &brush) const
{
    const QRect outer = path.adjusted(0, 0, pen.width() - 1, pen.height() - 1);
    const QRect hole = path.adjusted(pen.width(), pen.height(), -1, -1);
    if (hole.isEmpty()) {
        fill(outer, brush);
        return;
    }
    fill({outer.left(), outer.top(), outer.width(), pen.height()}, brush);
    fill({outer.left(), path.bottom(), outer.width(), pen.height()}, brush);
    fill({outer.left(), hole.top(), pen.width(), hole.height()}, brush);
    fill({path.right(), hole.top(), pen.width(), hole.height()}, brush);
}

void Painter::drawImage(const Raster &image, const Placement &placement, QSize zoom,
                        const ImageInks &inks) const
{
    const QRect zoomed(0, 0, image.width() * zoom.width(), image.height() * zoom.height());
    const QRect inside = claim(placement.map(zoomed));
    if (inside.isEmpty())
        return;
    const bool isPlain = placement.angle == Angle::Upright && zoom == QSize(1, 1);
    const QPoint corner = inside.topLeft() - placement.origin;
    if (isPlain && inks.isTwoColour()) {
        const Inks twoColours = inks.twoColours; // No cell can be this copy, so it is read once.
        for (int y = 0; y < inside.height(); ++y)
            applyTwoColours(&m_target->row(inside.top() + y)[inside.left()],
                            &image.row(corner.y() + y)[corner.x()], inside.width(), twoColours);
        return;
    }
    if (isPlain && inks.images && inks.images->depth == 16 && !inks.hole) {
        m_target->paste(inside.topLeft(), image, {corner, inside.size()});
        return;
    }
    const QPoint step = placement.unmap(placement.origin + QPoint(1, 0));
    for (int y = inside.top(); y <= inside.bottom(); ++y) {
        Pixel *cells = &m_target->row(y)[inside.left()];
        QPoint source = placement.unmap({inside.left(), y});
        for (int i = 0; i < inside.width(); ++i, source += step)
            cells[i] = inks(image.at(source.x() / zoom.width(), source.y() / zoom.height()))
                           .applyTo(cells[i]);
    }
}

} // namespace edip
