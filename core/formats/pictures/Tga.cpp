#include "formats/pictures/Tga.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/pictures/Completeness.h"
#include "formats/pictures/ImageSet.h"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_TGA
#define STBI_NO_STDIO
#define STBI_MAX_DIMENSIONS edip::MaxImageSide
#include <stb/stb_image.h>

namespace edip {

bool looksLikeTga(const QByteArray &bytes)
{
    constexpr QByteArrayView Types = "\x01\x02\x03\x09\x0A\x0B";
    return bytes.size() > 2 && byteAt(bytes, 1) <= 1 && Types.contains(bytes[2]);
}

Result<QImage> decodeTga(const QByteArray &bytes)
{
    constexpr int Channels = 4;
    if (tgaEndsEarly(bytes))
        return endedEarly();
    int width = 0;
    int height = 0;
    stbi_uc *pixels =
        stbi_load_from_memory(reinterpret_cast<const stbi_uc *>(bytes.constData()),
                              static_cast<int>(bytes.size()), &width, &height, nullptr, Channels);
    if (!pixels)
        return Failure{Tr::tr("cannot read the picture: %1").arg(stbi_failure_reason())};
    const QImage image(pixels, width, height, QImage::Format_RGBA8888, stbi_image_free, pixels);
    return image.convertToFormat(QImage::Format_ARGB32);
}

} // namespace edip
