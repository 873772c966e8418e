#include "formats/pictures/Tiles.h"

#include "device/Bytes.h"
#include "device/Tr.h"

namespace edip {
namespace {

constexpr int TileBytes = TileSide * TileSide;

QByteArray paletteBytes(const ImageSet &images)
{
    QByteArray bytes;
    for (const Pixel colour : images.palette)
        appendNumber(bytes, colour, 2);
    return bytes;
}

QByteArray transparencyBytes(const ImageSet &images)
{
    return bytesOf({images.transparent ? 1 : 0, images.transparent.value_or(0)});
}

int colourCount(int stored)
{
    return stored == 0 ? 256 : stored;
}

ImageSet withPalette(QByteArrayView palette, QByteArrayView transparency)
{
    ImageSet images{.depth = 8};
    for (qsizetype i = 0; i < palette.size(); i += 2)
        images.palette.push_back(numberAt(palette, i, 2));
    if (transparency[0] != 0)
        images.transparent = byteAt(transparency, 1);
    return images;
}

QPoint tileCorner(int index)
{
    return QPoint(index % 3, index / 3) * TileSide;
}

} // namespace

QByteArray encodePattern(const ImageSet &pattern)
{
    return bytesOf({int(pattern.palette.size())}) + paletteBytes(pattern)
           + transparencyBytes(pattern) + packRows(pattern.frames.front().pixels, 8);
}

Result<ImageSet> decodePattern(QByteArrayView bytes)
{
    const int paletteSize = bytes.isEmpty() ? 0 : 2 * colourCount(byteAt(bytes, 0));
    if (bytes.size() < 3 + paletteSize + TileBytes)
        return Failure{Tr::tr("the stored pattern is damaged")};
    ImageSet pattern = withPalette(bytes.sliced(1, paletteSize), bytes.sliced(1 + paletteSize));
    pattern.frames.push_back({unpackRows(bytes.sliced(3 + paletteSize), PatternSize, 8)});
    return pattern;
}

QByteArray encodeBorder(const ImageSet &border)
{
    QByteArray bytes = bytesOf({int(border.frames.size()), int(border.palette.size())})
                       + transparencyBytes(border) + paletteBytes(border);
    for (const Frame &frame : border.frames) {
        for (int tile = 0; tile < 9; ++tile)
            bytes += packRows(frame.pixels.copy({tileCorner(tile), PatternSize}), 8);
    }
    return bytes;
}

Result<ImageSet> decodeBorder(QByteArrayView bytes)
{
    const int count = bytes.size() < 4 ? 0 : byteAt(bytes, 0);
    const int paletteSize = count == 0 ? 0 : 2 * colourCount(byteAt(bytes, 1));
    if (count < 1 || count > 2 || bytes.size() < 4 + paletteSize + count * 9 * TileBytes)
        return Failure{Tr::tr("the stored border is damaged")};

    ImageSet border = withPalette(bytes.sliced(4, paletteSize), bytes.sliced(2));
    border.frames.assign(count, {Raster(BorderSize)});
    for (int tile = 0; tile < count * 9; ++tile) {
        const QByteArrayView indices = bytes.sliced(4 + paletteSize + tile * TileBytes);
        border.frames[tile / 9].pixels.paste(tileCorner(tile % 9),
                                             unpackRows(indices, PatternSize, 8));
    }
    return border;
}

} // namespace edip
