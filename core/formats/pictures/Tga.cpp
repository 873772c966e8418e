#include "formats/pictures/Tga.h"

#include "formats/pictures/ImageSet.h"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_TGA
#define STBI_NO_STDIO
#define STBI_MAX_DIMENSIONS edip::MaxImageSide
#include <stb/stb_image.h>

namespace edip {

QImage decodeTga(const QByteArray &bytes)
{
    constexpr int Channels = 4;
    int width = 0;
    int height = 0;
    stbi_uc *pixels =
        stbi_load_from_memory(reinterpret_cast<const stbi_uc *>(bytes.constData()),
                              static_cast<int>(bytes.size()), &width, &height, nullptr, Channels);
    if (!pixels)
        return {};
    const QImage image(pixels, width, height, QImage::Format_RGBA8888, stbi_image_free, pixels);
    return image.convertToFormat(QImage::Format_ARGB32);
}

} // namespace edip
