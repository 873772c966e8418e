#include "compiler/assets/BitmapPreparation.h"

#include "compiler/assets/Parallel.h"
#include "compiler/assets/RoundingBounds.h"
#include "formats/pictures/ExactPixels.h"

#include <QColorSpace>

#include <algorithm>
#include <atomic>

namespace edip {
namespace {

constexpr QRgb Opaque = ~RGB_MASK;

int depthOf(const QImage &image)
{
    if (image.colorCount() > 0)
        return image.colorCount() <= 2 ? 1 : image.colorCount() <= 16 ? 4 : 8;
    return image.format() == QImage::Format_Grayscale8 ? 8 : 16;
}

/// Makes each pixel opaque or transparent, and returns whether any is transparent.
bool resolveAlpha(QImage &image, int threshold, std::optional<QRgb> background)
{
    const std::span<QRgb> pixels = pixelsOf(image);
    if (background) {
        for (QRgb &pixel : pixels)
            pixel = qAlpha(pixel) == 0 ? 0 : blended(pixel, *background);
    } else {
        for (QRgb &pixel : pixels)
            pixel = qAlpha(pixel) < threshold ? 0 : pixel | Opaque;
    }
    return hasHoles(image);
}

bool hasOnlyBlackAndWhite(const QImage &image)
{
    return depthOf(image) == 1 && std::ranges::all_of(image.colorTable(), [](QRgb colour) {
               return colour == qRgb(0, 0, 0) || colour == qRgb(255, 255, 255);
           });
}

QPoint placeIn(QSize size, int place)
{
    return {(place - 1) % 3 * (size.width() - 1) / 2, (place - 1) / 3 * (size.height() - 1) / 2};
}

bool exceeds(QSize size, QSize limit)
{
    return size.width() > limit.width() || size.height() > limit.height();
}

void removeMargin(QImage &image, const BitmapOptions &options)
{
    using enum MarginRemoval;
    const MarginRemoval mode = options.marginRemoval;
    const bool isOnlyIfShrunk = mode == OneColourIfShrunk || mode == TransparentIfShrunk;
    if (mode == None || (isOnlyIfShrunk && !exceeds(image.size(), options.maxSize)))
        return;
    const QRgb margin = mode == OneColour || mode == OneColourIfShrunk ? image.pixel(0, 0) : 0;
    if (const QRect content = contentBounds(image, margin); !content.isEmpty())
        image = image.copy(content);
}

} // namespace

bool hasHoles(const QImage &image)
{
    // Without a branch, so that it is done for several pixels at once.
    QRgb holes = 0;
    for (const QRgb pixel : pixelsOf(image))
        holes |= QRgb(pixel == 0);
    return holes != 0;
}

PreparedBitmaps prepareBitmaps(std::vector<PictureFrame> frames, const BitmapOptions &options)
{
    PreparedBitmaps bitmaps{.palette = frames.front().image.colorTable()};
    bitmaps.cameInBlackAndWhite =
        std::ranges::all_of(frames, hasOnlyBlackAndWhite, &PictureFrame::image);
    for (const PictureFrame &frame : frames)
        bitmaps.sourceDepth = std::max(bitmaps.sourceDepth, depthOf(frame.image));
    std::atomic_bool hasRoundedPixels = false;
    forEachInParallel(frames.size(), [&](std::size_t index) {
        QImage &image = frames[index].image;
        const bool isOpaque = image.format() == QImage::Format_RGB32;
        image.convertTo(QImage::Format_ARGB32);
        if (options.appliesGamma && image.colorSpace().isValid())
            image.convertToColorSpace(QColorSpace::SRgb);
        if (boundRoundedPixels(frames[index], options.rounding))
            hasRoundedPixels = true;
        if ((isOpaque || !resolveAlpha(image, options.alphaThreshold, options.blendColour))
            && options.transparentPlace != 0) {
            const QRgb chosen = image.pixel(placeIn(image.size(), options.transparentPlace));
            std::ranges::replace(pixelsOf(image), chosen, 0);
        }
    });
    bitmaps.hasRoundedPixels = hasRoundedPixels;
    bitmaps.frames = std::move(frames);
    return bitmaps;
}

void fitBitmaps(PreparedBitmaps &bitmaps, const BitmapOptions &options)
{
    if (bitmaps.frames.size() == 1)
        removeMargin(bitmaps.frames.front().image, options);
    for (PictureFrame &frame : bitmaps.frames) {
        QImage &image = frame.image;
        if (!exceeds(image.size(), options.maxSize))
            continue;
        const QSize size = options.keepsProportions
                               ? image.size().scaled(options.maxSize, Qt::KeepAspectRatio)
                               : options.maxSize;
        image = smoothlyScaled(image, size.expandedTo({1, 1}));
        frame.rounded = RoundedPixels::SoftEdges;
        if (boundRoundedPixels(frame, options.rounding))
            bitmaps.hasRoundedPixels = true;
        resolveAlpha(image, 128, options.blendColour);
    }
}

void keepDifferences(QImage &image, const QImage &reference)
{
    const std::span<QRgb> pixels = pixelsOf(image);
    const std::span<const QRgb> others = pixelsOf(reference);

    // Without a branch, so that it is done for several pixels at once.
    for (std::size_t i = 0; i < pixels.size(); ++i)
        pixels[i] *= QRgb(others[i] == 0) | QRgb(((pixels[i] ^ others[i]) & Rgb565Bits) != 0);
}

QRect contentBounds(const QImage &image, QRgb background)
{
    const auto isContent = [background](QRgb pixel) { return pixel != background; };
    QRect bounds;
    for (int y = 0; y < image.height(); ++y) {
        const auto row = pixelsOf(image).subspan(std::size_t(y) * image.width(), image.width());
        if (std::count(row.begin(), row.end(), background) == std::ssize(row))
            continue; // Counting is quicker than searching.
        const auto first = std::find_if(row.begin(), row.end(), isContent);
        const auto end = std::find_if(row.rbegin(), row.rend(), isContent).base();
        bounds |= QRect(int(first - row.begin()), y, int(end - first), 1);
    }
    return bounds;
}

} // namespace edip
