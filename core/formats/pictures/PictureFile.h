#pragma once

#include "device/Model.h"
#include "device/Result.h"
#include "formats/pictures/ImageSet.h"

#include <QImage>

namespace edip {

/// Reads a BMP, PNG or other common picture file. `suffix` helps with formats that have no mark.
Result<QImage> decodePictureFile(const QByteArray &bytes, const QString &suffix);

Result<QImage> readPictureFile(const QString &path);

/// Of all frames of one asset, at four bytes a pixel.
constexpr qsizetype MaxDecodedBytes = 512 * 1024 * 1024;

Failure framesAreTooLarge();

/// The pixels of a picture whose colours do not stand in its file, but are worked out and rounded.
enum class RoundedPixels {
    None,
    SoftEdges, ///< Those that are partly transparent, in a drawing or a scaled picture.
    Resampled, ///< All of a drawing that embeds a bitmap.
    NewPalette ///< All of a transparent picture whose palette was chosen anew after scaling.
};

struct PictureFrame {
    QImage image;
    int delay = 0; ///< Tenths of a second.
    RoundedPixels rounded = RoundedPixels::None;
    QStringList warnings; ///< Only drawSvg() has any.
};

/// The nearest PictureFrame::delay.
constexpr int tenthsOf(int milliseconds)
{
    return (milliseconds + 50) / 100;
}

constexpr QSize OwnSize{0, 0};

/// A text that screenToImage() gives its pictures, and that a PNG keeps. The pictures of version
/// 088a8ff lack it, and only they need a RoundingTolerance.
constexpr QLatin1String ExactScreenKey("Exact eDIP screen");

enum class FrameUse {
    Picture,   ///< The first frame.
    TwoLooks,  ///< Of a GIF also the second, for a key that is pressed.
    Animation, ///< All frames of a GIF or an APNG, each of which lasts a tenth at least.
};

/// `svgSize` is for drawSvg().
Result<std::vector<PictureFrame>> decodePictureFrames(const QByteArray &bytes,
                                                      const QString &suffix,
                                                      QSize svgSize = OwnSize,
                                                      FrameUse use = FrameUse::Animation);

/// `format` is "png", "bmp" or "ppm".
QByteArray encodePictureFile(const QImage &image, const char *format);

/// With a palette if the images have one, and see-through where they are.
QImage frameToImage(const ImageSet &images, const Frame &frame);

// Both make PNG, BMP or PPM, as the ending of `path` says.
Result<QByteArray> encodePictureFor(const QImage &image, const QString &path);
Status savePicture(const QImage &image, const QString &path);

/// Dark pixels become 1; light and transparent ones 0.
Raster toMonochrome(const QImage &image);

/// On a monochrome screen a set pixel is black.
QImage screenToImage(const Raster &screen, PixelFormat format);

/// The bits of a colour that a display keeps.
constexpr QRgb Rgb565Bits = 0xF8FCF8;

constexpr Pixel toRgb565(QRgb colour)
{
    return (qRed(colour) >> 3) << 11 | (qGreen(colour) >> 2) << 5 | qBlue(colour) >> 3;
}

QRgb fromRgb565(Pixel pixel);

/// What is seen of a pixel with alpha in front of an opaque one.
QRgb blended(QRgb pixel, QRgb background);

} // namespace edip
