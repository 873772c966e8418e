#pragma once

#include <QRect>

#include <cstdint>
#include <span>
#include <vector>

namespace edip {

/// A bit, a palette index or an RGB565 colour; whoever holds the raster knows which.
using Pixel = std::uint16_t;

/// A rectangle of pixels, row by row from the top.
class Raster
{
public:
    Raster() = default;
    explicit Raster(QSize size, Pixel fill = 0)
        : m_size(size)
        , m_pixels(std::size_t(size.width()) * size.height(), fill)
    {}

    QSize size() const { return m_size; }
    int width() const { return m_size.width(); }
    int height() const { return m_size.height(); }
    QRect bounds() const { return {{0, 0}, m_size}; }
    bool isEmpty() const { return m_pixels.empty(); }

    Pixel at(int x, int y) const { return m_pixels[std::size_t(y) * width() + x]; }
    void set(int x, int y, Pixel pixel) { m_pixels[std::size_t(y) * width() + x] = pixel; }

    std::span<Pixel> pixels() { return m_pixels; }
    std::span<const Pixel> pixels() const { return m_pixels; }
    std::span<Pixel> row(int y) { return pixels().subspan(std::size_t(y) * width(), width()); }
    std::span<const Pixel> row(int y) const
    {
        return pixels().subspan(std::size_t(y) * width(), width());
    }

    /// The smallest rectangle around the pixels that are not 0.
    QRect inkBounds() const;

    /// The part of `area` that lies inside.
    Raster copy(const QRect &area) const;

    /// Puts `area` of `source` here, and clips what lies outside either. The source may be this
    /// raster, and the two places may overlap.
    void paste(QPoint topLeft, const Raster &source, const QRect &area);
    void paste(QPoint topLeft, const Raster &source) { paste(topLeft, source, source.bounds()); }

    /// Each pixel becomes the higher of the two, so that ink adds to ink.
    void overlay(QPoint topLeft, const Raster &source);

    bool operator==(const Raster &) const = default;

private:
    QSize m_size{0, 0};
    std::vector<Pixel> m_pixels;
};

/// Bytes in a stored row of `width` pixels with `depth` bits each.
constexpr int rowBytes(int width, int depth)
{
    return (width * depth + 7) / 8;
}

/// The rows as all eDIP formats store them: leftmost pixel in the top bits, padded to whole bytes.
QByteArray packRows(const Raster &raster, int depth);

/// `bytes` must hold all rows.
Raster unpackRows(QByteArrayView bytes, QSize size, int depth);

} // namespace edip
