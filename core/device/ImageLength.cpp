#include "device/ImageLength.h"

#include "device/Bytes.h"

#include <algorithm>

namespace edip {
namespace {

using State = ImageLength::State;

constexpr int MaxG16Side = 4096;

ImageLength endingAt(qsizetype end, QByteArrayView data)
{
    return {end <= data.size() ? State::Complete : State::Incomplete, end};
}

ImageLength measureBlh(QByteArrayView data)
{
    if (data.size() < 2)
        return {};
    return endingAt(2 + (byteAt(data, 0) + 7) / 8 * byteAt(data, 1), data);
}

/// Where `total` bytes of pixels end if they are run-length coded from `position` on.
qsizetype skipRuns(QByteArrayView data, qsizetype position, qsizetype total, int unit)
{
    while (total > 0) {
        if (position >= data.size())
            return position + 1;
        const int header = byteAt(data, position);
        const int bytes = ((header & 0x7F) + 1) * unit;
        position += 1 + ((header & 0x80) != 0 ? unit : bytes);
        total -= bytes;
    }
    return position;
}

ImageLength measureG16(QByteArrayView data)
{
    constexpr int HeaderBytes = 15;
    constexpr int EntryBytes = 8;
    if (!QByteArrayView("G16").startsWith(data.first(std::min<qsizetype>(3, data.size()))))
        return {State::Invalid};
    if (data.size() < HeaderBytes)
        return {};

    const int depth = byteAt(data, 3);
    const int count = byteAt(data, 10) - byteAt(data, 9) + 1;
    if (count < 1 || (depth != 1 && depth != 4 && depth != 8 && depth != 16))
        return {State::Invalid};
    const int colours = byteAt(data, 6) == 0 ? 256 : byteAt(data, 6);
    const int table = HeaderBytes + (depth == 4 || depth == 8 ? 2 * colours : 0);
    qsizetype end = table + count * EntryBytes;
    if (data.size() < end)
        return {};

    for (int entry = table; entry < table + count * EntryBytes; entry += EntryBytes) {
        const int width = numberAt(data, entry, 2);
        const int height = numberAt(data, entry + 2, 2);
        const qsizetype start = numberAt(data, entry + 4, 3) - G16CommandBytes;
        if (width == 0 || height == 0)
            continue;
        if (width > MaxG16Side || height > MaxG16Side || start < 0)
            return {State::Invalid};
        const qsizetype total = qsizetype((width * depth + 7) / 8) * height;
        const bool isCompressed = (byteAt(data, entry + 7) & 0x80) != 0;
        end = std::max(end, isCompressed ? skipRuns(data, start, total, depth == 16 ? 2 : 1)
                                         : start + total);
    }
    return endingAt(end, data);
}

} // namespace

ImageLength measureImage(PixelFormat format, QByteArrayView data)
{
    return format == PixelFormat::Monochrome ? measureBlh(data) : measureG16(data);
}

} // namespace edip
