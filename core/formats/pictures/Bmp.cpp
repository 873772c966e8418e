#include "formats/pictures/Bmp.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/pictures/Completeness.h"
#include "formats/pictures/ImageSet.h"

#include <QtEndian>

#include <array>
#include <bit>

namespace edip {
namespace {

constexpr int FileHeaderBytes = 14;

// The versions of the second header go by their lengths.
constexpr int CoreHeader = 12;
constexpr int InfoHeader = 40;
constexpr int AlphaHeader = 56;
constexpr int Os2Header = 64;
constexpr int Version4Header = 108;
constexpr int Version5Header = 124;

enum class BmpCoding { Plain, Runs8, Runs4, BitFields, Jpeg, Png, AlphaBitFields };

using ColourMasks = std::array<quint32, 4>; ///< Red, green, blue, alpha.

quint32 longAt(QByteArrayView file, qsizetype index)
{
    return index + 4 <= file.size() ? qFromLittleEndian<quint32>(file.data() + index) : 0;
}

struct BmpLayout {
    explicit BmpLayout(QByteArrayView file)
        : headerBytes(longAt(file, FileHeaderBytes))
        , pixelsStart(longAt(file, 10))
    {
        const bool isCore = headerBytes == CoreHeader;
        width = isCore ? longAt(file, 18) & 0xFFFF : longAt(file, 18);
        rows = isCore ? longAt(file, 18) >> 16 : std::abs(qint64(qint32(longAt(file, 22))));
        depth = static_cast<int>(longAt(file, isCore ? 22 : 26) >> 16);
        if (headerBytes >= 20)
            coding = static_cast<BmpCoding>(std::min<quint32>(longAt(file, 30), 255));
        pixelsStart = std::max(pixelsStart, FileHeaderBytes + headerBytes);
    }

    qint64 usedRowBytes() const { return (width * depth + 7) / 8; }
    qint64 stride() const { return (usedRowBytes() + 3) / 4 * 4; }
    qint64 end() const { return pixelsStart + rows * stride(); }

    bool hasMasks() const
    {
        return coding == BmpCoding::BitFields || coding == BmpCoding::AlphaBitFields;
    }

    bool isKnownToQt() const
    {
        return headerBytes == CoreHeader || headerBytes == InfoHeader || headerBytes == Os2Header
               || headerBytes == Version4Header || headerBytes == Version5Header;
    }

    qint64 headerBytes;
    qint64 pixelsStart;
    qint64 width;
    qint64 rows;
    int depth;
    BmpCoding coding = BmpCoding::Plain;
};

/// The mark for the end of the picture may be missing once all rows are there.
bool runsEndEarly(QByteArrayView file, const BmpLayout &layout)
{
    enum Escape { EndOfRow, EndOfPicture, Jump };
    qint64 row = 0;
    qint64 column = 0;
    for (qint64 at = layout.pixelsStart; at + 2 <= file.size();) {
        const int count = byteAt(file, at);
        const int value = byteAt(file, at + 1);
        at += 2;
        if (count != 0) {
            column += count;
        } else if (value == EndOfPicture) {
            return false;
        } else if (value == EndOfRow) {
            ++row;
            column = 0;
        } else {
            at += value == Jump ? 2 : (value * layout.depth + 15) / 16 * 2;
            if (at > file.size())
                return true;
            column += value == Jump ? byteAt(file, at - 2) : value;
            row += value == Jump ? byteAt(file, at - 1) : 0;
        }
    }
    return row + (column >= layout.width ? 1 : 0) < layout.rows;
}

/// The file's two headers, with the second cut or filled up to the length of another version.
QByteArray withHeaderOf(int length, const QByteArray &file, const BmpLayout &layout)
{
    const qint64 kept = FileHeaderBytes + std::min<qint64>(layout.headerBytes, InfoHeader);
    QByteArray header = file.left(kept).leftJustified(FileHeaderBytes + length, '\0');
    putNumber(header, 10, layout.pixelsStart + length - layout.headerBytes, 4);
    putNumber(header, FileHeaderBytes, length, 4);
    return header;
}

ColourMasks masksOf(QByteArrayView file, const BmpLayout &layout)
{
    constexpr int First = FileHeaderBytes + InfoHeader;
    const bool hasAlpha =
        layout.headerBytes >= AlphaHeader || layout.coding == BmpCoding::AlphaBitFields;
    return {longAt(file, First), longAt(file, First + 4), longAt(file, First + 8),
            hasAlpha ? longAt(file, First + 12) : 0};
}

int channelOf(quint32 pixel, quint32 mask, int withoutMask)
{
    return mask == 0 ? withoutMask : static_cast<int>((quint64(pixel & mask) * 510 / mask + 1) / 2);
}

/// As 32 bits a pixel, with a byte for each channel.
QByteArray withByteChannels(const QByteArray &file, const BmpLayout &layout)
{
    constexpr int Start = FileHeaderBytes + Version4Header;
    constexpr ColourMasks Bytes = {0xFF0000, 0xFF00, 0xFF, 0xFF000000};
    QByteArray result = withHeaderOf(Version4Header, file, layout);
    putNumber(result, 10, Start, 4);
    putNumber(result, 28, 32, 2);
    putNumber(result, 30, static_cast<int>(BmpCoding::BitFields), 4);
    for (std::size_t i = 0; i < Bytes.size(); ++i)
        putNumber(result, FileHeaderBytes + InfoHeader + 4 * qsizetype(i), Bytes[i], 4);

    const auto [red, green, blue, alpha] = masksOf(file, layout);
    const int pixelBytes = layout.depth / 8;
    for (qint64 y = 0; y < layout.rows; ++y) {
        for (qint64 x = 0; x < layout.width; ++x) {
            const qint64 at = layout.pixelsStart + y * layout.stride() + x * pixelBytes;
            const quint32 pixel =
                pixelBytes == 4 ? longAt(file, at) : numberAt(file, at, pixelBytes);
            for (const quint32 mask : {blue, green, red})
                result.append(static_cast<char>(channelOf(pixel, mask, 0)));
            result.append(static_cast<char>(channelOf(pixel, alpha, 255)));
        }
    }
    return result;
}

bool needsByteChannels(QByteArrayView file, const BmpLayout &layout)
{
    if (!layout.hasMasks() || (layout.depth != 16 && layout.depth != 24 && layout.depth != 32))
        return false;
    return !layout.isKnownToQt() || layout.depth == 24 || layout.coding != BmpCoding::BitFields
           || std::ranges::any_of(masksOf(file, layout),
                                  [](quint32 mask) { return std::popcount(mask) > 8; });
}

} // namespace

Result<QByteArray> simplifyBmp(const QByteArray &file)
{
    const BmpLayout layout(file);
    if (file.size() < FileHeaderBytes + CoreHeader || file.size() <= layout.pixelsStart)
        return endedEarly();
    if (layout.headerBytes < CoreHeader || layout.depth > 32)
        return Failure{Tr::tr("the header of the BMP file is damaged")};
    if (layout.width > MaxImageSide || layout.rows > MaxImageSide)
        return tooLargeAPicture();
    if (layout.coding == BmpCoding::Jpeg || layout.coding == BmpCoding::Png)
        return file.sliced(layout.pixelsStart);

    const bool hasRuns = layout.coding == BmpCoding::Runs8 || layout.coding == BmpCoding::Runs4;
    if (hasRuns ? runsEndEarly(file, layout)
                : file.size() < layout.end() - layout.stride() + layout.usedRowBytes())
        return endedEarly();
    if (needsByteChannels(file, layout))
        return withByteChannels(file, layout);

    // Some programs leave out the padding of the last row.
    const QByteArray whole = hasRuns ? file : file.leftJustified(layout.end(), '\0');
    if (layout.isKnownToQt())
        return whole;
    return withHeaderOf(InfoHeader, whole, layout)
           + whole.sliced(FileHeaderBytes + layout.headerBytes);
}

} // namespace edip
