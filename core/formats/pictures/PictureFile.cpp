#include "formats/pictures/PictureFile.h"

#include "device/Tr.h"
#include "formats/Files.h"
#include "formats/pictures/Bmp.h"
#include "formats/pictures/Completeness.h"
#include "formats/pictures/Png.h"
#include "formats/pictures/QuietDecoding.h"
#include "formats/pictures/Tga.h"
#include "formats/pictures/svg/Svg.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>

#include <set>

namespace edip {

namespace {

/// The decoders hand out GIF and TGA without their palette, so they would count as true colour.
/// Qt's own conversion would round the colours to a fixed palette.
QImage withPalette(const QImage &image)
{
    std::set<QRgb> colours;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            colours.insert(image.pixel(x, y));
    }
    if (colours.size() > 256)
        return image;
    return image.convertToFormat(QImage::Format_Indexed8, QList(colours.begin(), colours.end()));
}

/// libjpeg only warns where it has made up pixels.
bool admitsDamage(const QString &complaint)
{
    return complaint.startsWith("Corrupt JPEG data") && !complaint.contains("extraneous bytes");
}

Result<std::vector<PictureFrame>> readWithQt(const QByteArray &bytes, std::size_t most)
{
    if (endsEarly(bytes))
        return endedEarly();
    const QuietDecoding quiet;
    QBuffer buffer;
    buffer.setData(bytes);

    // Where the format is plain to see, Qt need not load and ask each plugin.
    const QByteArray format = bytes.startsWith("\x89PNG") ? "png"
                              : bytes.startsWith("BM")    ? "bmp"
                                                          : "";
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(format.isEmpty());
    if (reader.format().startsWith("svg")) // Its plugin would read whatever the file names.
        return Failure{Tr::tr("expected a plain SVG file, not a compressed one")};
    reader.setAutoTransform(true);
    if (const QSize size = reader.size();
        size.width() > MaxImageSide || size.height() > MaxImageSide)
        return tooLargeAPicture();

    const int mostMegabytes = QImageReader::allocationLimit();
    const qint64 neededBytes =
        qint64(sizeof(QRgb)) * reader.size().width() * reader.size().height();
    std::vector<PictureFrame> frames;
    do {
        const QImage image = reader.read();
        if (image.isNull() && neededBytes >> 20 >= mostMegabytes)
            return Failure{Tr::tr("the picture takes more than %1 MB").arg(mostMegabytes)};
        if (image.isNull())
            return Failure{Tr::tr("cannot read the picture: %1").arg(reader.errorString())};
        if (image.sizeInBytes() * std::ssize(frames) > MaxDecodedBytes)
            return framesAreTooLarge();
        frames.push_back({bytes.startsWith("GIF") ? withPalette(image) : image,
                          tenthsOf(reader.nextImageDelay())});
    } while (frames.size() < most && std::ssize(frames) < reader.imageCount());
    if (std::ranges::any_of(quiet.complaints(), admitsDamage))
        return damagedFile();
    return frames;
}

Result<std::vector<PictureFrame>> readPng(const QByteArray &bytes, FrameUse use, std::size_t most)
{
    const auto read = [](const QByteArray &file) {
        const Result<std::vector<PictureFrame>> frames = readWithQt(file, 1);
        return frames ? Result(frames->front().image) : frames.failure();
    };
    if (use != FrameUse::Animation) {
        const Result<QImage> image = readStillPng(bytes, read);
        return image ? Result(std::vector<PictureFrame>{{*image}}) : image.failure();
    }
    constexpr int ColourTypeByte = 25;
    Result<std::vector<PictureFrame>> frames = readAnimatedPng(bytes, most, read);
    if (frames && frames->size() > 1 && bytes[ColourTypeByte] == 3) {
        for (PictureFrame &frame : *frames)
            frame.image = withPalette(frame.image);
    }
    return frames;
}

Result<std::vector<PictureFrame>> readFrames(const QByteArray &bytes, const QString &suffix,
                                             QSize svgSize, FrameUse use)
{
    constexpr std::size_t MoreThanAnyDisplayTakes = 257;
    const std::size_t most = use == FrameUse::Picture    ? 1
                             : use == FrameUse::TwoLooks ? 2
                                                         : MoreThanAnyDisplayTakes;
    if (bytes.startsWith("\x89PNG"))
        return readPng(bytes, use, most);
    if (looksLikeSvg(bytes)) {
        const Result<PictureFrame> frame = drawSvg(bytes, svgSize);
        return frame ? Result(std::vector{*frame}) : frame.failure();
    }
    if (bytes.startsWith("BM")) {
        const Result<QByteArray> simple = simplifyBmp(bytes);
        return simple ? readWithQt(*simple, most) : simple.failure();
    }
    if (suffix.compare("tga", Qt::CaseInsensitive) != 0 || !looksLikeTga(bytes))
        return readWithQt(withGifTrailer(bytes), most);
    const Result<QImage> image = decodeTga(bytes);
    if (!image)
        return image.failure();
    const bool hasPalette = bytes[1] != 0;
    return std::vector<PictureFrame>{{hasPalette ? withPalette(*image) : *image}};
}

} // namespace

Result<QImage> decodePictureFile(const QByteArray &bytes, const QString &suffix)
{
    const Result<std::vector<PictureFrame>> frames =
        readFrames(bytes, suffix, OwnSize, FrameUse::Picture);
    return frames ? Result<QImage>(frames->front().image) : frames.failure();
}

Result<QImage> readPictureFile(const QString &path)
{
    const Result<QByteArray> bytes = readFile(path);
    return bytes ? decodePictureFile(*bytes, QFileInfo(path).suffix()) : bytes.failure();
}

Result<std::vector<PictureFrame>>
decodePictureFrames(const QByteArray &bytes, const QString &suffix, QSize svgSize, FrameUse use)
{
    Result<std::vector<PictureFrame>> frames = readFrames(bytes, suffix, svgSize, use);

    // What a display does with a time of 0 is not known.
    if (frames && frames->size() > 1 && use == FrameUse::Animation) {
        for (PictureFrame &frame : *frames)
            frame.delay = std::max(frame.delay, 1);
    }
    return frames;
}

Failure framesAreTooLarge()
{
    return {Tr::tr("the frames take more than %1 MB").arg(MaxDecodedBytes >> 20)};
}

QByteArray encodePictureFile(const QImage &image, const char *format)
{
    QBuffer buffer;
    image.save(&buffer, format);
    return buffer.data();
}

QImage frameToImage(const ImageSet &images, const Frame &frame)
{
    const auto colour = [&images](int value) {
        return fromRgb565(images.colourOf(value)) & (value == images.transparent ? RGB_MASK : ~0U);
    };
    const Raster &pixels = frame.pixels;
    const bool isIndexed = images.depth != 16;
    QImage image(pixels.size(), !isIndexed          ? QImage::Format_ARGB32
                                : images.depth == 1 ? QImage::Format_Mono
                                                    : QImage::Format_Indexed8);
    // Unlike fill(), this clears the padding of the rows, which goes into a BMP file too.
    std::fill_n(image.bits(), image.sizeInBytes(), 0);
    image.setColorCount(images.depth == 1 ? 2 : static_cast<int>(images.palette.size()));
    for (int index = 0; index < image.colorCount(); ++index)
        image.setColor(index, colour(index));
    for (int y = 0; y < pixels.height(); ++y) {
        for (int x = 0; x < pixels.width(); ++x)
            image.setPixel(x, y,
                           isIndexed ? std::min<int>(pixels.at(x, y), image.colorCount() - 1)
                                     : colour(pixels.at(x, y)));
    }
    return image;
}

Result<QByteArray> encodePictureFor(const QImage &image, const QString &path)
{
    const QByteArray format = QFileInfo(path).suffix().toLower().toLatin1();
    if (format != "png" && format != "bmp" && format != "ppm")
        return Failure{Tr::tr("a picture's name must end in .png, .bmp or .ppm")};
    return encodePictureFile(image, format.constData());
}

Status savePicture(const QImage &image, const QString &path)
{
    const Result<QByteArray> contents = encodePictureFor(image, path);
    return contents ? writeFile(path, *contents) : contents.failure();
}

Raster toMonochrome(const QImage &image)
{
    const QImage colours = image.convertToFormat(QImage::Format_ARGB32);
    Raster raster(image.size());
    for (int y = 0; y < raster.height(); ++y) {
        const auto *row = reinterpret_cast<const QRgb *>(colours.constScanLine(y));
        for (int x = 0; x < raster.width(); ++x)
            raster.set(x, y, qAlpha(row[x]) >= 128 && qGray(row[x]) < 128);
    }
    return raster;
}

QImage screenToImage(const Raster &screen, PixelFormat format)
{
    QImage image(screen.size(), QImage::Format_RGB32);
    image.setText(ExactScreenKey, "yes");
    for (int y = 0; y < screen.height(); ++y) {
        auto *target = reinterpret_cast<QRgb *>(image.scanLine(y));
        for (const Pixel pixel : screen.row(y)) {
            if (format == PixelFormat::Monochrome)
                *target++ = pixel != 0 ? qRgb(0, 0, 0) : qRgb(255, 255, 255);
            else
                *target++ = fromRgb565(pixel);
        }
    }
    return image;
}

QRgb blended(QRgb pixel, QRgb background)
{
    const auto mix = [alpha = qAlpha(pixel)](int own, int other) {
        return (own * alpha + other * (255 - alpha) + 127) / 255;
    };
    return qRgb(mix(qRed(pixel), qRed(background)), mix(qGreen(pixel), qGreen(background)),
                mix(qBlue(pixel), qBlue(background)));
}

QRgb fromRgb565(Pixel pixel)
{
    const int red = pixel >> 11;
    const int green = (pixel >> 5) & 0x3F;
    const int blue = pixel & 0x1F;
    return qRgb(red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2);
}

} // namespace edip
