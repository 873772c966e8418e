#include "formats/pictures/Completeness.h"

#include "device/Bytes.h"
#include "device/Tr.h"

#include <QtEndian>

namespace edip {
namespace {

int gifPaletteBytes(int flags)
{
    return (flags & 0x80) != 0 ? 3 * (2 << (flags & 7)) : 0;
}

enum class GifEnd { Early, AfterFrame, Trailer };

GifEnd endOfGif(QByteArrayView file)
{
    constexpr int HeaderBytes = 13;
    constexpr int FrameHeaderBytes = 10;
    if (file.size() < HeaderBytes)
        return GifEnd::Early;
    for (qsizetype at = HeaderBytes + gifPaletteBytes(byteAt(file, 10)); at < file.size(); ++at) {
        const bool isFrame = file[at] == ',';
        if (file[at] == '!')
            at += 2;
        else if (!isFrame)
            return GifEnd::Trailer; // Or damage that the decoder reports.
        else if (at + FrameHeaderBytes <= file.size())
            at += FrameHeaderBytes + gifPaletteBytes(byteAt(file, at + FrameHeaderBytes - 1)) + 1;
        else
            break;
        while (at < file.size() && file[at] != 0)
            at += 1 + byteAt(file, at);
        if (isFrame && at + 1 == file.size())
            return GifEnd::AfterFrame;
    }
    return GifEnd::Early;
}

/// Segments are skipped whole, since a thumbnail in one has an end mark of its own.
bool jpegEndsEarly(QByteArrayView file)
{
    constexpr int EndOfImage = 0xD9;
    for (qsizetype at = file.indexOf('\xFF'); at >= 0 && at + 1 < file.size();) {
        const int marker = byteAt(file, at + 1);
        if (marker == EndOfImage)
            return false;
        const bool hasLength = marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD8);
        at += hasLength && at + 3 < file.size() ? 2 + qFromBigEndian<quint16>(file.data() + at + 2)
                                                : 1;
        at = at < file.size() ? file.indexOf('\xFF', at) : -1;
    }
    return true;
}

bool pngEndsEarly(QByteArrayView file)
{
    constexpr int SignatureBytes = 8;
    constexpr int ChunkFrameBytes = 12;
    for (qint64 at = SignatureBytes; at + ChunkFrameBytes <= file.size();
         at += ChunkFrameBytes + qint64(qFromBigEndian<quint32>(file.data() + at))) {
        if (file.sliced(at + 4).startsWith("IEND"))
            return false;
    }
    return true;
}

} // namespace

bool endsEarly(QByteArrayView file)
{
    if (file.startsWith("GIF8"))
        return endOfGif(file) != GifEnd::Trailer;
    if (file.startsWith("\xFF\xD8"))
        return jpegEndsEarly(file);
    if (file.startsWith("\x89PNG"))
        return pngEndsEarly(file);
    return file.size() >= 12 && file.startsWith("RIFF") && file.sliced(8).startsWith("WEBP")
           && qFromLittleEndian<quint32>(file.data() + 4) > file.size() - 8;
}

QByteArray withGifTrailer(const QByteArray &file)
{
    return file.startsWith("GIF8") && endOfGif(file) == GifEnd::AfterFrame ? file + ';' : file;
}

bool tgaEndsEarly(QByteArrayView file)
{
    constexpr int HeaderBytes = 18;
    if (file.size() < HeaderBytes)
        return true;
    const int pixelBytes = (byteAt(file, 16) + 7) / 8;
    const int paletteBytes = file[1] == 0 ? 0 : numberAt(file, 5, 2) * ((byteAt(file, 7) + 7) / 8);
    qint64 at = HeaderBytes + byteAt(file, 0) + paletteBytes;
    qint64 pixels = qint64(numberAt(file, 12, 2)) * numberAt(file, 14, 2);
    if (const bool isCompressed = (file[2] & 8) != 0; !isCompressed)
        return at + pixels * pixelBytes > file.size();
    while (pixels > 0 && at < file.size()) {
        const int packet = byteAt(file, at);
        const qint64 count = std::min<qint64>((packet & 0x7F) + 1, pixels);
        at += 1 + ((packet & 0x80) != 0 ? 1 : count) * pixelBytes;
        pixels -= count;
    }
    return pixels > 0 || at > file.size();
}

Failure endedEarly()
{
    return {Tr::tr("the file ends early; copy or export it again")};
}

Failure damagedFile()
{
    return {Tr::tr("the file is damaged; copy or export it again")};
}

} // namespace edip
