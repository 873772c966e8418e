#include "pixels/TwoColourFormats.h"

#include "device/Bytes.h"

namespace edip {
namespace {

QByteArray sizeWords(QSize size)
{
    return bytesOf(
        {size.width() & 0xFF, size.width() >> 8, size.height() & 0xFF, size.height() >> 8});
}

/// Starting over after every second pixel keeps all codes at three bits, and needs no dictionary.
QByteArray gifCodesOf(const Raster &pixels)
{
    constexpr int CodeBits = 3;
    constexpr int StartOver = 4;
    constexpr int End = 5;
    QByteArray bytes;
    int waiting = 0;
    int waitingBits = 0;
    const auto put = [&](int code) {
        waiting |= code << waitingBits;
        for (waitingBits += CodeBits; waitingBits >= 8; waitingBits -= 8, waiting >>= 8)
            bytes += static_cast<char>(waiting);
    };
    for (int count = 0; const Pixel pixel : pixels.pixels()) {
        if (count++ % 2 == 0)
            put(StartOver);
        put(pixel);
    }
    put(End);
    return waitingBits > 0 ? bytes + static_cast<char>(waiting) : bytes;
}

} // namespace

QByteArray encodeTwoColourGif(const Raster &pixels, bool isPaperClear)
{
    constexpr int LongestBlock = 255;
    QByteArray file =
        "GIF89a" + sizeWords(pixels.size()) + bytesOf({0x80, 0, 0, 255, 255, 255, 0, 0, 0});
    if (isPaperClear)
        file += bytesOf({'!', 0xF9, 4, 1, 0, 0, 0, 0});
    file += bytesOf({',', 0, 0, 0, 0}) + sizeWords(pixels.size()) + bytesOf({0, 2});
    const QByteArray codes = gifCodesOf(pixels);
    for (qsizetype start = 0; start < codes.size(); start += LongestBlock) {
        const QByteArray block = codes.mid(start, LongestBlock);
        file += static_cast<char>(block.size()) + block;
    }
    return file + bytesOf({0, ';'});
}

QByteArray encodeTwoColourTga(const Raster &pixels, bool isPaperClear, bool hasPalette)
{
    constexpr int FromTheTop = 0x20;
    const int bits = isPaperClear ? 32 : 24;
    const QByteArrayList colours = {bytesOf({255, 255, 255, 0}).first(bits / 8),
                                    bytesOf({0, 0, 0, 255}).first(bits / 8)};
    QByteArray file =
        hasPalette ? bytesOf({0, 1, 1, 0, 0, 2, 0, bits}) : bytesOf({0, 0, 2, 0, 0, 0, 0, 0});
    file += bytesOf({0, 0, 0, 0}) + sizeWords(pixels.size())
            + bytesOf({hasPalette ? 8 : bits, FromTheTop | (bits - 24)});
    if (hasPalette)
        file += colours.join();
    for (const Pixel pixel : pixels.pixels())
        file += hasPalette ? bytesOf({pixel}) : colours[pixel];
    return file;
}

} // namespace edip
