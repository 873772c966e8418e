#include "formats/pictures/Tga.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/pictures/Completeness.h"
#include "formats/pictures/ExactPixels.h"
#include "formats/pictures/ImageSet.h"

#include <algorithm>

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_TGA
#define STBI_NO_STDIO
#define STBI_MAX_DIMENSIONS edip::MaxImageSide
#include <stb/stb_image.h>

namespace edip {
namespace {

// Places in the header.
constexpr int TypeByte = 2;
constexpr int FirstPaletteEntry = 3;
constexpr int DepthByte = 16;
constexpr int DescriptorByte = 17;

Result<QImage> decodeWithStb(const QByteArray &bytes)
{
    constexpr int Channels = 4;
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

/// The header counts the bits that are alpha, and an extension may say that they mean nothing.
bool declaresAlpha(const QByteArray &bytes)
{
    constexpr int FooterBytes = 26;
    constexpr int AlphaKindByte = 494;
    constexpr int UsefulAlpha = 3;
    if (bytes.size() > FooterBytes && bytes.endsWith(QByteArrayView("TRUEVISION-XFILE.", 18))) {
        const qint64 extension = quint32(numberAt(bytes, bytes.size() - FooterBytes, 4));
        if (extension > 0 && extension + AlphaKindByte < bytes.size())
            return byteAt(bytes, extension + AlphaKindByte) >= UsefulAlpha;
    }
    return (bytes[DescriptorByte] & 0x0F) != 0 || bytes[1] != 0;
}

/// stb drops the one alpha bit of a 16-bit colour, but keeps the byte that holds it if the file
/// says that it is grey.
void addAlphaBit(QImage &image, QByteArray bytes)
{
    bytes[TypeByte] = char(bytes[TypeByte] | 1);
    if (Result<QImage> grey = decodeWithStb(bytes)) {
        std::ranges::transform(
            pixelsOf(image), pixelsOf(*grey), pixelsOf(image).begin(),
            [](QRgb pixel, QRgb raw) { return qAlpha(raw) >= 0x80 ? pixel : pixel & RGB_MASK; });
    }
}

} // namespace

bool looksLikeTga(const QByteArray &bytes)
{
    constexpr QByteArrayView Types = "\x01\x02\x03\x09\x0A\x0B";
    return bytes.size() > 2 && byteAt(bytes, 1) <= 1 && Types.contains(bytes[2]);
}

Result<QImage> decodeTga(const QByteArray &bytes)
{
    constexpr int RightToLeft = 0x10;
    constexpr int TrueColour = 2;
    if (tgaEndsEarly(bytes))
        return endedEarly();
    if (bytes[1] != 0 && numberAt(bytes, FirstPaletteEntry, 2) != 0)
        return Failure{Tr::tr("the palette does not start at 0; export the picture as PNG")};
    Result<QImage> image = decodeWithStb(bytes);
    if (!image)
        return image;
    if (bytes[DepthByte] == 16 && (bytes[TypeByte] & 3) == TrueColour)
        addAlphaBit(*image, bytes);

    // Some programs declare an alpha, and leave it 0.
    if (!declaresAlpha(bytes) || std::ranges::max(pixelsOf(*image)) <= RGB_MASK) {
        for (QRgb &pixel : pixelsOf(*image))
            pixel |= ~RGB_MASK;
    }
    return image->mirrored((bytes[DescriptorByte] & RightToLeft) != 0, false);
}

} // namespace edip
