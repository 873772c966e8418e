#include "formats/pictures/Png.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/pictures/Completeness.h"
#include "formats/pictures/ExactPixels.h"

#include <QColorSpace>
#include <QPainter>
#include <QtEndian>

#include <zlib.h>

namespace edip {
namespace {

constexpr int PngSignatureBytes = 8;
constexpr int ChunkFrameBytes = 12;

/// With its length, type and checksum.
struct PngChunk {
    QByteArrayView whole;

    bool is(QByteArrayView type) const { return whole.sliced(4).startsWith(type); }
    QByteArrayView data() const { return whole.sliced(8).chopped(4); }

    template <typename Number>
    Number numberAt(int index) const
    {
        const bool isThere = index + qsizetype(sizeof(Number)) <= data().size();
        return isThere ? qFromBigEndian<Number>(data().data() + index) : 0;
    }
};

QByteArray bigEndian(quint32 number)
{
    number = qToBigEndian(number);
    return {reinterpret_cast<const char *>(&number), sizeof number};
}

QByteArray makeChunk(const char *type, QByteArrayView data)
{
    const QByteArray checked = QByteArray(type).append(data);
    return bigEndian(data.size()) + checked
           + bigEndian(
               crc32(0, reinterpret_cast<const Bytef *>(checked.constData()), checked.size()));
}

/// Up to the end mark.
std::vector<PngChunk> chunksOf(QByteArrayView file)
{
    std::vector<PngChunk> chunks;
    for (qint64 at = PngSignatureBytes; at + ChunkFrameBytes <= file.size();) {
        const qint64 length = ChunkFrameBytes + qint64(qFromBigEndian<quint32>(file.data() + at));
        if (at + length > file.size() || file.sliced(at + 4).startsWith("IEND"))
            break;
        chunks.push_back({file.sliced(at, length)});
        at += length;
    }
    return chunks;
}

struct ApngFrame {
    enum class Disposal { Keep, Clear, Restore };

    QRect area;
    int milliseconds = 0;
    Disposal disposal = Disposal::Keep;
    bool replaces = false; ///< Otherwise it is laid over what is there.
    QByteArray data;       ///< Compressed.
};

ApngFrame frameOf(const PngChunk &control)
{
    const auto side = [&control](int index) {
        return int(std::min<quint32>(control.numberAt<quint32>(index), MaxImageSide + 1));
    };
    const int divisor = control.numberAt<quint16>(22);
    return {{side(12), side(16), side(4), side(8)},
            1000 * control.numberAt<quint16>(20) / (divisor == 0 ? 100 : divisor),
            ApngFrame::Disposal(control.numberAt<quint8>(24) % 3),
            control.numberAt<quint8>(25) == 0};
}

/// An APNG taken apart.
struct Apng {
    QByteArray header;       ///< Without width and height.
    QByteArray sharedChunks; ///< Such as the palette.
    std::vector<ApngFrame> frames;

    QByteArray fileOf(const ApngFrame &frame) const
    {
        return "\x89PNG\r\n\x1A\n"
               + makeChunk("IHDR",
                           bigEndian(frame.area.width()) + bigEndian(frame.area.height()) + header)
               + sharedChunks + makeChunk("IDAT", frame.data) + makeChunk("IEND", {});
    }
};

Result<Apng> takeApart(const std::vector<PngChunk> &chunks, quint32 frameCount)
{
    Apng apng{chunks.front().data().toByteArray().mid(8)};
    for (const PngChunk &chunk : chunks) {
        const bool isOfFrame = chunk.is("fcTL") || chunk.is("fdAT");
        if (isOfFrame && chunk.whole != makeChunk(chunk.is("fcTL") ? "fcTL" : "fdAT", chunk.data()))
            return damagedFile();
        if (chunk.is("fcTL"))
            apng.frames.push_back(frameOf(chunk));
        else if ((chunk.is("IDAT") || chunk.is("fdAT")) && !apng.frames.empty())
            apng.frames.back().data += chunk.data().toByteArray().mid(isOfFrame ? 4 : 0);
        else if (chunk.is("PLTE") || chunk.is("tRNS"))
            apng.sharedChunks += chunk.whole.toByteArray().left(1024);
    }
    return apng.frames.size() == frameCount ? Result(apng) : damagedFile();
}

} // namespace

Result<QImage> readStillPng(const QByteArray &file, const StillPngReader &read)
{
    const std::vector<PngChunk> chunks = chunksOf(file);
    const auto key =
        std::ranges::find_if(chunks, [](const PngChunk &each) { return each.is("tRNS"); });
    if (key == chunks.end() || chunks.front().numberAt<quint8>(8) != 16)
        return read(file);

    // With 16 bits a channel and a transparent colour, Qt 6.4 takes the rows for narrower ones.
    Result<QImage> image =
        read(QByteArray(file).remove(key->whole.data() - file.constData(), key->whole.size()));
    if (!image || image->hasAlphaChannel())
        return image;
    const int step = key->data().size() == 2 ? 0 : 2;
    const QRgba64 transparent = qRgba64(key->numberAt<quint16>(0), key->numberAt<quint16>(step),
                                        key->numberAt<quint16>(2 * step), 0xFFFF);
    image->convertTo(QImage::Format_RGBA64);
    auto *pixels = reinterpret_cast<QRgba64 *>(image->bits());
    std::replace(pixels, pixels + qsizetype(image->width()) * image->height(), transparent,
                 qRgba64(0));
    return image;
}

Result<std::vector<PictureFrame>> readAnimatedPng(const QByteArray &file, std::size_t most,
                                                  const StillPngReader &read)
{
    const Result<QImage> still = readStillPng(file, read);
    if (!still)
        return still.failure();
    const std::vector<PngChunk> chunks = chunksOf(file);
    const auto control =
        std::ranges::find_if(chunks, [](const PngChunk &each) { return each.is("acTL"); });
    if (control == chunks.end() || control->numberAt<quint32>(0) == 0)
        return std::vector<PictureFrame>{{*still}};
    Result<Apng> apng = takeApart(chunks, control->numberAt<quint32>(0));
    if (!apng)
        return apng.failure();
    apng->frames.resize(std::min(apng->frames.size(), most));

    QImage canvas(still->size(), QImage::Format_ARGB32_Premultiplied);
    if (canvas.sizeInBytes() * std::ssize(apng->frames) > MaxDecodedBytes)
        return framesAreTooLarge();
    canvas.fill(Qt::transparent);
    canvas.setColorSpace(still->colorSpace());
    std::vector<PictureFrame> frames;
    for (const ApngFrame &frame : apng->frames) {
        const Result<QImage> part = canvas.rect().contains(frame.area)
                                        ? readStillPng(apng->fileOf(frame), read)
                                        : damagedFile();
        if (!part)
            return part.failure();
        QImage shown = canvas;
        QPainter painter(&shown);
        if (frame.replaces)
            painter.setCompositionMode(QPainter::CompositionMode_Source);
        painter.drawImage(frame.area.topLeft(), *part);
        frames.push_back({unpremultiplied(shown), tenthsOf(frame.milliseconds)});
        painter.setCompositionMode(QPainter::CompositionMode_Clear);
        if (frame.disposal == ApngFrame::Disposal::Clear)
            painter.fillRect(frame.area, Qt::black);
        painter.end();
        if (frame.disposal != ApngFrame::Disposal::Restore)
            canvas = shown;
    }
    return frames;
}

} // namespace edip
