#include "compiler/assets/RoundingBounds.h"

#include "compiler/assets/ColourReduction.h"

#include <algorithm>

namespace edip {
namespace {

/// For red, green and blue, out of 255.
struct Levels {
    int red = 0;
    int green = 0;
    int blue = 0;
};

QRgb moved(QRgb pixel, Levels by, Rounding rounding)
{
    const auto move = [sign = rounding == Rounding::Darkest ? -1 : 1](int level, int distance) {
        return std::clamp(level + sign * distance, 0, 255);
    };
    return qRgba(move(qRed(pixel), by.red), move(qGreen(pixel), by.green),
                 move(qBlue(pixel), by.blue), qAlpha(pixel));
}

/// Between processors, in levels of 255.
int largestDifference(RoundedPixels pixels)
{
    switch (pixels) {
    case RoundedPixels::None: return 0;
    case RoundedPixels::SoftEdges: return 4;   // One level, of which a tint can make four.
    case RoundedPixels::Resampled: return 16;  // Qt may interpolate in sixteenths of a pixel.
    case RoundedPixels::NewPalette: return 51; // Qt dithers to six levels of each colour.
    }
    return 0;
}

/// How far the colours of `reduced` lie from those that the display could show, at most.
Levels largestError(const PreparedBitmaps &bitmaps, const ImageSet &reduced)
{
    Levels largest;
    for (std::size_t frame = 0; frame < reduced.frames.size(); ++frame) {
        const std::span<const QRgb> sources = pixelsOf(bitmaps.frames[frame].image);
        const std::span<const Pixel> results = reduced.frames[frame].pixels.pixels();
        for (std::size_t i = 0; i < sources.size(); ++i) {
            if (sources[i] == 0)
                continue;
            const QRgb wanted = sources[i] & Rgb565Bits;
            const QRgb stored = fromRgb565(reduced.colourOf(results[i])) & Rgb565Bits;
            largest = {std::max(largest.red, std::abs(qRed(wanted) - qRed(stored))),
                       std::max(largest.green, std::abs(qGreen(wanted) - qGreen(stored))),
                       std::max(largest.blue, std::abs(qBlue(wanted) - qBlue(stored)))};
        }
    }
    return largest;
}

} // namespace

bool boundRoundedPixels(PictureFrame &frame, Rounding rounding)
{
    if (frame.rounded == RoundedPixels::None)
        return false;

    const int usualDistance = largestDifference(frame.rounded);
    bool hasAny = false;
    for (QRgb &pixel : pixelsOf(frame.image)) {
        const int alpha = qAlpha(pixel);
        if (alpha == 0 || (alpha == 255 && frame.rounded == RoundedPixels::SoftEdges))
            continue;
        if (rounding == Rounding::Nearest)
            return true;
        const int distance = std::max(usualDistance, 256 / alpha); // A faint pixel differs more.
        pixel = moved(pixel, {distance, distance, distance}, rounding);
        hasAny = true;
    }
    return hasAny;
}

ImageSet boundReducedColours(PreparedBitmaps bitmaps, ImageSet reduced, Rounding rounding)
{
    if (rounding == Rounding::Nearest || reduced.depth == 1)
        return reduced;

    // Dithering takes the colour just below or the one just above. Of another palette nothing is
    // known, so it may miss a colour by twice as much as this one does.
    const int factor = reduced.depth != 16 ? 2 : rounding == Rounding::Lightest ? 1 : 0;
    const Levels error = largestError(bitmaps, reduced);
    const Levels distance{factor * error.red, factor * error.green, factor * error.blue};
    for (PictureFrame &frame : bitmaps.frames) {
        for (QRgb &pixel : pixelsOf(frame.image))
            pixel = pixel == 0 ? 0 : moved(pixel, distance, rounding);
    }
    return toHighColour(bitmaps, false);
}

} // namespace edip
