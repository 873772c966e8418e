#include "pixels/MonochromeFile.h"

#include "device/Tr.h"
#include "formats/pictures/Blh.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "pixels/TwoColourFormats.h"

namespace edip {
namespace {

constexpr QRgb InkRgb = 0xFF000000;
constexpr QRgb PaperRgb = 0xFFFFFFFF;

Failure isAnAnimation()
{
    return {Tr::tr("this file holds several pictures; the pixel editor takes no animation, and "
                   "fonts only as FXT")};
}

/// Where the value stands in the palette. One that is missing takes a place other than `taken`.
template <typename Palette, typename Predicate>
int entryFor(Palette &palette, Predicate isMeant, typename Palette::value_type value, int taken)
{
    palette.resize(std::max<int>(palette.size(), 2));
    for (int index = 0; index < std::ssize(palette); ++index) {
        if (index != taken && isMeant(index))
            return index;
    }
    const int index = taken == 0 ? 1 : 0;
    palette[index] = value;
    return index;
}

} // namespace

Result<MonochromeFile> MonochromeFile::decode(const QByteArray &bytes, const QString &suffix)
{
    MonochromeFile file;
    const QString ending = suffix.toLower();
    const bool isG16 = ending == "g16" || bytes.startsWith("\x1BUL");
    if (isG16 || ending == "blh") {
        file.m_format = isG16 ? Format::G16 : Format::Blh;
        const Status taken = file.takeDisplayPicture(isG16 ? decodeG16(bytes) : decodeBlh(bytes));
        return taken ? Result(file) : taken.failure();
    }

    if (bytes.startsWith("\x89PNG"))
        file.m_format = Format::Png;
    else if (bytes.startsWith("GIF"))
        file.m_format = Format::Gif;
    else if (!bytes.startsWith("BM") && ending == "tga")
        file.m_format = Format::Tga;
    else if (!bytes.startsWith("BM"))
        return Failure{Tr::tr("the pixel editor takes FXT fonts, and black-and-white pictures as "
                              "BMP, PNG, GIF, TGA, G16 or BLH")};
    const Result<std::vector<PictureFrame>> frames = decodePictureFrames(bytes, ending);
    if (!frames)
        return frames.failure();
    const Status taken =
        frames->size() > 1 ? isAnAnimation() : file.takeImage(frames->front().image);
    return taken ? Result(file) : taken.failure();
}

Result<MonochromeFile> MonochromeFile::fresh(const QString &suffix)
{
    const QString ending = suffix.toLower();
    if (ending != "bmp" && ending != "png")
        return Failure{Tr::tr("a new picture's name must end in .bmp or .png")};
    MonochromeFile file;
    file.m_format = ending == "bmp" ? Format::Bmp : Format::Png;
    file.m_image = QImage(1, 1, QImage::Format_Mono);
    file.m_image.setColorTable({PaperRgb, InkRgb});
    return file;
}

Status MonochromeFile::takeDisplayPicture(const Result<ImageSet> &images)
{
    if (!images)
        return images.failure();
    const auto hasOwnSize = [&images](const Frame &frame) {
        return frame.pixels.isEmpty() || frame.pixels.size() != images->size();
    };
    if (images->frames.empty() || images->frames.size() > 2
        || std::ranges::any_of(images->frames, hasOwnSize))
        return isAnAnimation();
    m_images = *images;
    for (const Frame &frame : images->frames) {
        if (Status taken = takeImage(frameToImage(*images, frame)); !taken)
            return taken;
    }
    return Done{};
}

Status MonochromeFile::takeImage(const QImage &image)
{
    const QImage colours = image.convertToFormat(QImage::Format_ARGB32);
    bool hasWhite = false;
    for (int y = 0; y < colours.height(); ++y) {
        for (int x = 0; x < colours.width(); ++x) {
            const QRgb colour = colours.pixel(x, y);
            if (colour != InkRgb && colour != PaperRgb && qAlpha(colour) != 0) {
                return Failure{
                    Tr::tr("this picture is not black and white: its pixel at %1, %2 is %3")
                        .arg(x)
                        .arg(y)
                        .arg(qAlpha(colour) == 255 ? QColor(colour).name().toUpper()
                                                   : Tr::tr("half transparent"))};
            }
            hasWhite = hasWhite || colour == PaperRgb;
            m_isPaperClear = m_isPaperClear || qAlpha(colour) == 0;
        }
    }
    if (hasWhite && m_isPaperClear)
        return Failure{Tr::tr("this picture is not black and white: it has transparent pixels "
                              "besides white ones")};
    if (m_isPaperClear && m_format == Format::Bmp)
        return Failure{Tr::tr("a BMP file with transparent pixels cannot be written; convert it "
                              "to PNG")};
    m_image = image;
    m_frames.push_back(toMonochrome(image));
    return Done{};
}

Result<QByteArray> MonochromeFile::encode(const std::vector<Raster> &frames) const
{
    const Raster &first = frames.front();
    switch (m_format) {
    case Format::Bmp: break;
    case Format::Png: return encodePictureFile(imageOf(first), "png");
    case Format::Gif: return encodeTwoColourGif(first, m_isPaperClear);
    case Format::Tga: return encodeTwoColourTga(first, m_isPaperClear, m_image.colorCount() > 0);
    case Format::G16: return encodeG16(displayPictureOf(frames));
    case Format::Blh: return encodeBlh(displayPictureOf(frames));
    }
    return encodePictureFile(imageOf(first), "bmp");
}

ImageSet MonochromeFile::displayPictureOf(const std::vector<Raster> &frames) const
{
    ImageSet images = m_images;
    const auto valueOf = [&images](Pixel colour, int taken) -> Pixel {
        if (images.depth == 1)
            return colour == 0 ? 1 : 0;
        if (images.depth == 16)
            return colour;
        const auto isMeant = [&](int index) {
            return index != images.transparent && images.palette[index] == colour;
        };
        return entryFor(images.palette, isMeant, colour, taken);
    };
    if (!m_isPaperClear && images.depth > 1)
        images.transparent.reset(); // No pixel has it, and ink or paper may need its value.
    const Pixel paper = m_isPaperClear ? images.transparent.value_or(0) : valueOf(0xFFFF, -1);
    const Pixel ink = valueOf(0, paper);
    for (std::size_t index = 0; index < frames.size(); ++index) {
        Raster &pixels = images.frames.at(index).pixels = frames[index];
        for (Pixel &pixel : pixels.pixels())
            pixel = pixel != 0 ? ink : paper;
    }
    return images;
}

QImage MonochromeFile::imageOf(const Raster &pixels) const
{
    QRgb paper = m_isPaperClear ? PaperRgb & RGB_MASK : PaperRgb;
    QRgb ink = InkRgb;
    const bool isIndexed = m_image.colorCount() > 0;
    QImage image(pixels.size(), isIndexed ? m_image.format() : QImage::Format_ARGB32);
    std::fill_n(image.bits(), image.sizeInBytes(), 0); // The padding of the rows is saved too.
    if (isIndexed) {
        QList<QRgb> palette = m_image.colorTable();
        const auto isPaper = [&](int index) {
            return m_isPaperClear ? qAlpha(palette[index]) == 0 : palette[index] == PaperRgb;
        };
        const auto isInk = [&palette](int index) { return palette[index] == InkRgb; };
        paper = entryFor(palette, isPaper, paper, -1);
        ink = entryFor(palette, isInk, ink, static_cast<int>(paper));
        image.setColorTable(palette);
    }
    for (int y = 0; y < pixels.height(); ++y) {
        for (int x = 0; x < pixels.width(); ++x)
            image.setPixel(x, y, pixels.at(x, y) != 0 ? ink : paper);
    }
    return image.convertToFormat(m_image.format());
}

} // namespace edip
