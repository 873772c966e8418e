#include "formats/pictures/Raster.h"

#include "device/Bytes.h"

#include <QtEndian>

#include <algorithm>
#include <cstring>

namespace edip {

QRect Raster::inkBounds() const
{
    const auto isInk = [](Pixel pixel) { return pixel != 0; };
    QRect bounds;
    for (int y = 0; y < height(); ++y) {
        const std::span<const Pixel> pixels = row(y);
        const auto first = std::find_if(pixels.begin(), pixels.end(), isInk);
        const auto end = std::find_if(pixels.rbegin(), pixels.rend(), isInk).base();
        if (first != pixels.end())
            bounds |= QRect(int(first - pixels.begin()), y, int(end - first), 1);
    }
    return bounds;
}

Raster Raster::copy(const QRect &area) const
{
    const QRect inside = area & bounds();
    if (inside.isEmpty())
        return {};
    Raster part(inside.size());
    part.paste(-inside.topLeft(), *this);
    return part;
}

void Raster::paste(QPoint topLeft, const Raster &source, const QRect &area)
{
    const QPoint shift = topLeft - area.topLeft();
    const QRect target = (area & source.bounds()).translated(shift) & bounds();
    if (target.isEmpty())
        return;

    // Whole rows follow each other in memory, and go as one.
    const bool isOneBlock = target.width() == width() && target.width() == source.width();
    const int runCount = isOneBlock ? 1 : target.height();
    const std::size_t runBytes =
        sizeof(Pixel) * target.width() * (isOneBlock ? target.height() : 1);
    const Pixel *from = &source.row(target.top() - shift.y())[target.left() - shift.x()];
    Pixel *to = &row(target.top())[target.left()];
    const std::ptrdiff_t fromStride = source.width();
    const std::ptrdiff_t toStride = width();
    for (int i = 0; i < runCount; ++i) {
        const int run = shift.y() > 0 ? runCount - 1 - i : i;
        std::memmove(to + run * toStride, from + run * fromStride, runBytes);
    }
}

void Raster::overlay(QPoint topLeft, const Raster &source)
{
    const QRect area = source.bounds().translated(topLeft) & bounds();
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x)
            set(x, y, std::max(at(x, y), source.at(x - topLeft.x(), y - topLeft.y())));
    }
}

QByteArray packRows(const Raster &raster, int depth)
{
    const qsizetype stride = rowBytes(raster.width(), depth);
    QByteArray bytes(stride * raster.height(), '\0');
    if (depth == 16 && !raster.isEmpty()) {
        qToLittleEndian<Pixel>(raster.pixels().data(), std::ssize(raster.pixels()), bytes.data());
        return bytes;
    }
    for (int y = 0; y < raster.height(); ++y) {
        auto *row = reinterpret_cast<std::uint8_t *>(bytes.data() + y * stride);
        for (int x = 0; x < raster.width(); ++x)
            row[x * depth / 8] |= raster.at(x, y) << (8 - depth - x * depth % 8);
    }
    return bytes;
}

Raster unpackRows(QByteArrayView bytes, QSize size, int depth)
{
    const qsizetype stride = rowBytes(size.width(), depth);
    const int mask = (1 << depth) - 1;
    Raster raster(size);
    if (depth == 16) {
        qFromLittleEndian<Pixel>(bytes.data(), std::ssize(raster.pixels()), raster.pixels().data());
        return raster;
    }
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            const qsizetype index = y * stride + x * depth / 8;
            raster.set(x, y, (byteAt(bytes, index) >> (8 - depth - x * depth % 8)) & mask);
        }
    }
    return raster;
}

} // namespace edip
