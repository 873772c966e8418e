#include "emulator/drawing/Frames.h"

#include <algorithm>
#include <array>

namespace edip {
namespace {

constexpr int FrameCount = 18;

enum class Edge { Thin, Thick, Shadow };

/// A convex shape as one span of pixels for each row.
class Shape
{
public:
    Shape(const QRect &area, std::span<const int> cornerIndents)
        : m_top(area.top())
    {
        for (int row = 0; row < area.height(); ++row) {
            const auto distance = std::size_t(std::min(row, area.height() - 1 - row));
            const int indent = distance < cornerIndents.size() ? cornerIndents[distance] : 0;
            const int limited = std::min(indent, (area.width() - 1) / 2);
            m_rows.push_back({area.left() + limited, area.right() - limited});
        }
    }

    /// Without its outermost pixels: all around, or only on the right and at the bottom.
    Shape peeled(bool onlyShadowSide = false) const
    {
        Shape inner = *this;
        for (int row = 0; row < rowCount(); ++row) {
            const Span self = m_rows[row];
            const Span above = onlyShadowSide ? self : spanAt(row - 1);
            const Span below = spanAt(row + 1);
            inner.m_rows[row] = {
                std::max({self.left + (onlyShadowSide ? 0 : 1), above.left, below.left}),
                std::min({self.right - 1, above.right, below.right})};
        }
        return inner;
    }

    void fill(const Painter &painter, Ink ink) const
    {
        for (int row = 0; row < rowCount(); ++row)
            fillSpan(painter, row, m_rows[row], ink);
    }

    void fillAround(const Painter &painter, const Shape &hole, Ink ink) const
    {
        for (int row = 0; row < rowCount(); ++row) {
            const Span whole = m_rows[row];
            const Span gap = hole.m_rows[row];
            if (gap.left > gap.right) {
                fillSpan(painter, row, whole, ink);
            } else {
                fillSpan(painter, row, {whole.left, gap.left - 1}, ink);
                fillSpan(painter, row, {gap.right + 1, whole.right}, ink);
            }
        }
    }

private:
    struct Span {
        int left = 0;
        int right = -1;
    };

    int rowCount() const { return static_cast<int>(m_rows.size()); }
    Span spanAt(int row) const { return row < 0 || row >= rowCount() ? Span{} : m_rows[row]; }

    void fillSpan(const Painter &painter, int row, Span span, Ink ink) const
    {
        painter.fill({span.left, m_top + row, span.right - span.left + 1, 1}, ink);
    }

    int m_top;
    std::vector<Span> m_rows;
};

struct FrameParts {
    Shape outside;
    Shape inside; ///< Within the line.
    Shape face;   ///< One pixel further in.
};

FrameParts partsOf(int frame, const QRect &area)
{
    if (frame < 1 || frame > FrameCount) {
        const Shape plain(area, {});
        return {plain, plain, plain};
    }

    static const std::array<std::vector<int>, 3> corners = {{{}, {2, 1}, {6, 4, 3, 2, 1, 1}}};
    const auto edge = static_cast<Edge>((frame - 1) / 2 % 3);
    const Shape outside(area, corners[(frame - 1) / 6]);
    Shape inside = outside.peeled();
    if (edge != Edge::Thin)
        inside = inside.peeled(edge == Edge::Shadow);
    return {outside, inside, inside.peeled()};
}

} // namespace

void drawFrame(const Painter &painter, int frame, const QRect &area, Inks inks)
{
    const FrameParts parts = partsOf(frame, area);
    parts.inside.fill(painter, inks.background);
    parts.outside.fillAround(painter, parts.inside, inks.foreground);
    if (frame > 0 && frame <= FrameCount && frame % 2 == 0)
        parts.face.fill(painter, inks.foreground);
}

void invertFace(const Painter &painter, int frame, const QRect &area)
{
    partsOf(frame, area).face.fill(painter, InvertingInk);
}

} // namespace edip
