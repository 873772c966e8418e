#include "formats/pictures/G16.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/pictures/RunLength.h"

#include <algorithm>

namespace edip {
namespace {

constexpr int CompressedBit = 0x80;
constexpr int MaxOffset = 0xFFFFFF;
constexpr qint64 MaxDecodedPixels = 128 * 1024 * 1024;
constexpr int InstrumentLengthBytes = 4;

/// What tells the two formats apart.
struct Variety {
    const char *mark;
    int headerBytes;
    int entryBytes;

    bool hasOffsets() const { return entryBytes > 8; }
};

constexpr Variety Pictures{"G16", 22, 8};
constexpr Variety Instruments{"I16", 34, 12};

bool hasPalette(int depth)
{
    return depth == 4 || depth == 8;
}

int unitBytes(int depth)
{
    return depth == 16 ? 2 : 1;
}

/// A run saves no more than the pixels that equal the one before. Counting those is quick, and
/// spares coding a photograph in vain.
bool maySaveATenth(const Raster &raster, int depth)
{
    const std::span<const Pixel> pixels = raster.pixels();
    std::size_t repeats = 0;
    for (std::size_t i = 1; i < pixels.size(); ++i)
        repeats += pixels[i] == pixels[i - 1] ? 1 : 0;
    return depth < 8 || 10 * repeats > pixels.size();
}

QByteArray header(const ImageSet &images, const Variety &variety)
{
    const QSize size = images.size();
    const bool hasEqualHeights = std::ranges::all_of(images.frames, [size](const Frame &frame) {
        return frame.pixels.isEmpty() || frame.pixels.height() == size.height();
    });
    const int sameness = (images.hasEqualWidths() ? 1 : 0) | (hasEqualHeights ? 2 : 0);

    QByteArray bytes = bytesOf({Escape, 'U', 'L', 0, 0, 0, 0}) + variety.mark
                       + bytesOf({images.depth, images.transparent ? 1 : 0});
    appendNumber(bytes, images.transparent.value_or(0) | images.palette.size() << 8, 2);
    bytes +=
        bytesOf({0, variety.hasOffsets() ? 0 : sameness, images.firstNumber, images.lastNumber()});
    appendNumber(bytes, size.width(), 2);
    appendNumber(bytes, size.height(), 2);
    if (variety.hasOffsets()) {
        // The pivot, and the angles of both ends, as the vendor's compiler sets them for a series.
        for (const int word : {size.width() / 2, size.height() / 2, 270, 270, 0, 0})
            appendNumber(bytes, word, 2);
    }
    for (const Pixel colour : images.palette)
        appendNumber(bytes, colour, 2);
    return bytes;
}

Result<QByteArray> join(const ImageSet &images, const std::vector<CodedFrame> &frames,
                        const Variety &variety)
{
    if (images.lastNumber() > 255)
        return Failure{Tr::tr("there are %1 images; expected at most %2")
                           .arg(images.frames.size())
                           .arg(256 - images.firstNumber)};
    QByteArray table = header(images, variety);
    qsizetype offset = table.size() + std::ssize(images.frames) * variety.entryBytes;
    for (std::size_t i = 0; i < frames.size(); ++i) {
        const Frame &frame = images.frames[i];
        const CodedFrame &coded = frames[i];
        if (offset > MaxOffset)
            return Failure{Tr::tr("the images take more than %1 MB").arg((MaxOffset + 1) >> 20)};
        appendNumber(table, frame.pixels.width(), 2);
        appendNumber(table, frame.pixels.height(), 2);
        appendNumber(table, frame.pixels.isEmpty() ? 0 : offset, 3);
        appendNumber(table, frame.delay | (coded.isCompressed ? CompressedBit : 0), 1);
        if (variety.hasOffsets()) {
            appendNumber(table, frame.offset.x(), 2);
            appendNumber(table, frame.offset.y(), 2);
        }
        offset += coded.bytes.size();
    }
    table.reserve(offset);
    for (const CodedFrame &coded : frames)
        table += coded.bytes;
    return table;
}

Result<QByteArray> encode(const ImageSet &images, RunLengthCoding coding, const Variety &variety)
{
    std::vector<CodedFrame> frames;
    for (const Frame &frame : images.frames) {
        // A needle is erased by copying from the dial, which therefore stays uncompressed.
        const bool isDial = variety.hasOffsets() && frames.empty();
        frames.push_back(
            codeFrame(frame.pixels, images.depth, isDial ? RunLengthCoding::Never : coding));
    }
    return join(images, frames, variety);
}

std::optional<Frame> decodeFrame(QByteArrayView bytes, QByteArrayView entry, int depth)
{
    const QSize size(numberAt(entry, 0, 2), numberAt(entry, 2, 2));
    Frame frame{.delay = byteAt(entry, 7) & ~CompressedBit};
    if (entry.size() > Pictures.entryBytes)
        frame.offset = {qint16(numberAt(entry, 8, 2)), qint16(numberAt(entry, 10, 2))};
    if (size.isEmpty())
        return frame;
    if (size.width() > MaxImageSide || size.height() > MaxImageSide
        || numberAt(entry, 4, 3) > bytes.size())
        return std::nullopt;

    const QByteArrayView data = bytes.sliced(numberAt(entry, 4, 3));
    const qsizetype needed = qsizetype(rowBytes(size.width(), depth)) * size.height();
    if ((byteAt(entry, 7) & CompressedBit) != 0) {
        const std::optional<QByteArray> plain = expandRuns(data, needed, unitBytes(depth));
        if (!plain)
            return std::nullopt;
        frame.pixels = unpackRows(*plain, size, depth);
    } else if (data.size() >= needed) {
        frame.pixels = unpackRows(data, size, depth);
    } else {
        return std::nullopt;
    }
    return frame;
}

Result<ImageSet> decode(QByteArrayView bytes, const Variety &variety)
{
    if (bytes.size() < variety.headerBytes || !bytes.sliced(7).startsWith(variety.mark))
        return Failure{Tr::tr("this is not in the %1 format").arg(variety.mark)};
    const Failure damaged{Tr::tr("the %1 data is damaged or cut short").arg(variety.mark)};

    ImageSet images{.depth = byteAt(bytes, 10), .firstNumber = byteAt(bytes, 16)};
    const int count = byteAt(bytes, 17) - images.firstNumber + 1;
    const int colours = !hasPalette(images.depth) ? 0
                        : byteAt(bytes, 13) == 0  ? 256
                                                  : byteAt(bytes, 13);
    const int table = variety.headerBytes + 2 * colours;
    if (count < 1 || bytes.size() < table + count * variety.entryBytes
        || (images.depth != 1 && images.depth != 16 && colours == 0)) {
        return damaged;
    }
    // Needles use the key colour even where the flag says that there is none.
    if (byteAt(bytes, 11) != 0 || variety.hasOffsets())
        images.transparent = numberAt(bytes, 12, unitBytes(images.depth));
    for (int i = 0; i < colours; ++i)
        images.palette.push_back(numberAt(bytes, variety.headerBytes + 2 * i, 2));

    qint64 pixels = 0;
    for (int i = 0; i < count; ++i) {
        std::optional<Frame> frame = decodeFrame(
            bytes, bytes.sliced(table + i * variety.entryBytes, variety.entryBytes), images.depth);
        pixels += frame ? std::ssize(frame->pixels.pixels()) : 0;
        if (!frame)
            return damaged;
        if (pixels > MaxDecodedPixels)
            return Failure{
                Tr::tr("the frames take more than %1 MB").arg(4 * MaxDecodedPixels >> 20)};
        images.frames.push_back(std::move(*frame));
    }
    return images;
}

} // namespace

CodedFrame codeFrame(const Raster &pixels, int depth, RunLengthCoding coding)
{
    const QByteArray plain = packRows(pixels, depth);
    if (coding == RunLengthCoding::Never || pixels.isEmpty()
        || (coding != RunLengthCoding::Always && !maySaveATenth(pixels, depth)))
        return {plain};
    const QByteArray coded = compressRows(plain, rowBytes(pixels.width(), depth), unitBytes(depth));
    // The vendor's compiler, too, wants more than a tenth saved.
    if (coding == RunLengthCoding::Always || 10 * coded.size() < 9 * plain.size())
        return {coded, true};
    return {plain};
}

Result<QByteArray> joinG16(const ImageSet &images, const std::vector<CodedFrame> &frames)
{
    return join(images, frames, Pictures);
}

Result<QByteArray> encodeG16(const ImageSet &images, RunLengthCoding coding)
{
    return encode(images, coding, Pictures);
}

Result<ImageSet> decodeG16(QByteArrayView bytes)
{
    return decode(bytes, Pictures);
}

Result<QByteArray> encodeInstrument(const ImageSet &images, RunLengthCoding coding)
{
    return encode(images, coding, Instruments);
}

Result<ImageSet> decodeInstrument(QByteArrayView body)
{
    return decode(body, Instruments);
}

NeedleSweep needleSweep(QByteArrayView body)
{
    const auto word = [body](int index) {
        return qint16(numberAt(body, Pictures.headerBytes + 2 * index, 2));
    };
    return {{word(0), word(1)}, word(2), word(3)};
}

void setNeedleSweep(QByteArray &body, const NeedleSweep &sweep)
{
    QByteArray words;
    for (const int word : {sweep.pivot.x(), sweep.pivot.y(), sweep.startAngle, sweep.endAngle})
        appendNumber(words, word, 2);
    body.replace(Pictures.headerBytes, words.size(), words);
}

Result<QByteArray> instrumentBody(QByteArrayView file)
{
    if (file.size() < InstrumentLengthBytes || file[3] != 0)
        return Failure{Tr::tr("this is not in the %1 format").arg(Instruments.mark)};
    if (numberAt(file, 0, 3) > file.size() - InstrumentLengthBytes)
        return Failure{Tr::tr("the %1 data is damaged or cut short").arg(Instruments.mark)};
    return file.sliced(InstrumentLengthBytes, numberAt(file, 0, 3)).toByteArray();
}

QByteArray instrumentFile(const QByteArray &body)
{
    constexpr int EditorSettingsBytes = 1826;
    QByteArray file;
    appendNumber(file, body.size(), InstrumentLengthBytes);
    return file + body + QByteArray(EditorSettingsBytes, '\0');
}

} // namespace edip
