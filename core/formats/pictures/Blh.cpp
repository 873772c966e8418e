#include "formats/pictures/Blh.h"

#include "device/Bytes.h"
#include "device/ImageLength.h"
#include "device/Tr.h"

namespace edip {

Result<QByteArray> encodeBlh(const ImageSet &picture)
{
    const QSize size = picture.size();
    if (size.width() > 255 || size.height() > 255) {
        return Failure{Tr::tr("the picture has %1x%2 pixels; the display takes at most 255x255")
                           .arg(size.width())
                           .arg(size.height())};
    }
    QByteArray bytes;
    for (const Frame &frame : picture.frames)
        bytes += bytesOf({frame.pixels.width(), frame.pixels.height()}) + packRows(frame.pixels, 1);
    return bytes;
}

Result<ImageSet> decodeBlh(QByteArrayView bytes)
{
    const ImageLength length = measureImage(PixelFormat::Monochrome, bytes);
    if (length.state != ImageLength::State::Complete)
        return Failure{Tr::tr("the BLH picture is cut short")};

    const QSize size(byteAt(bytes, 0), byteAt(bytes, 1));
    ImageSet picture;
    picture.frames.push_back({unpackRows(bytes.sliced(2), size, 1)});
    const QByteArrayView rest = bytes.sliced(length.bytes);
    if (rest.size() >= length.bytes && rest.startsWith(bytes.first(2)))
        picture.frames.push_back({unpackRows(rest.sliced(2), size, 1)});
    return picture;
}

} // namespace edip
