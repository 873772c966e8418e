#include "compiler/assets/ColourReduction.h"

#include "compiler/assets/ErrorDiffusion.h"
#include "compiler/assets/Parallel.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace edip {
namespace {

constexpr int ColourCount = 0x10000;

/// What the vendor's compiler gives transparent pixels.
constexpr Pixel UsualKeyColour = 0xAFCB;

using Channels = std::array<int, 3>;
using Histogram = std::vector<quint32>; ///< Pixels for each RGB565 colour.

Channels channelsOf(QRgb colour)
{
    return {qRed(colour), qGreen(colour), qBlue(colour)};
}

template <typename Predicate>
bool anyPixel(const PreparedBitmaps &bitmaps, Predicate predicate)
{
    return std::ranges::any_of(bitmaps.frames, [&predicate](const PictureFrame &frame) {
        return std::ranges::any_of(pixelsOf(frame.image), predicate);
    });
}

bool anyHasHoles(const PreparedBitmaps &bitmaps)
{
    return std::ranges::any_of(bitmaps.frames, hasHoles, &PictureFrame::image);
}

template <typename Convert>
std::vector<Frame> convertFrames(const PreparedBitmaps &bitmaps, Convert convert)
{
    constexpr int LongestDelay = 127;
    std::vector<Frame> frames(bitmaps.frames.size());
    forEachInParallel(frames.size(), [&](std::size_t index) {
        const PictureFrame &source = bitmaps.frames[index];
        frames[index] = {convert(source.image), std::min(source.delay, LongestDelay)};
    });
    return frames;
}

template <typename Convert>
Raster convertPixels(const QImage &image, Convert convert)
{
    Raster raster(image.size());
    std::ranges::transform(pixelsOf(image), raster.pixels().begin(), convert);
    return raster;
}

/// Median cut: splits the group of colours with the widest spread until there are enough.
std::vector<std::vector<Pixel>> groupColours(std::vector<Pixel> colours, int count)
{
    const auto channel = [](std::size_t c) {
        return [c](Pixel p) { return channelsOf(fromRgb565(p))[c]; };
    };
    std::vector<std::vector<Pixel>> groups = {std::move(colours)};
    while (std::ssize(groups) < count) {
        int widest = 0;
        std::size_t group = 0;
        std::size_t axis = 0;
        for (std::size_t i = 0; i < groups.size() * 3; ++i) {
            const auto value = channel(i % 3);
            const auto extremes = std::ranges::minmax(groups[i / 3], {}, value);
            if (const int spread = value(extremes.max) - value(extremes.min); spread > widest) {
                widest = spread;
                group = i / 3;
                axis = i % 3;
            }
        }
        std::vector<Pixel> &whole = groups[group];
        std::ranges::stable_sort(whole, {}, channel(axis));
        std::vector<Pixel> upper(whole.begin() + std::ssize(whole) / 2, whole.end());
        whole.resize(whole.size() / 2);
        groups.push_back(std::move(upper));
    }
    return groups;
}

Pixel averageOf(const std::vector<Pixel> &group, const Histogram &histogram)
{
    std::array<qint64, 3> sum{};
    qint64 total = 0;
    for (const Pixel colour : group) {
        for (std::size_t c = 0; c < sum.size(); ++c)
            sum[c] += qint64(histogram[colour]) * channelsOf(fromRgb565(colour))[c];
        total += histogram[colour];
    }
    total = std::max<qint64>(total, 1);
    return toRgb565(qRgb(int(sum[0] / total), int(sum[1] / total), int(sum[2] / total)));
}

int nearestIndex(const std::vector<Pixel> &palette, Pixel colour)
{
    const auto distance = [wanted = channelsOf(fromRgb565(colour))](Pixel entry) {
        const Channels own = channelsOf(fromRgb565(entry));
        return std::transform_reduce(own.begin(), own.end(), wanted.begin(), 0, std::plus(),
                                     [](int a, int b) { return (a - b) * (a - b); });
    };
    return static_cast<int>(std::ranges::min_element(palette, {}, distance) - palette.begin());
}

std::vector<Pixel> choosePalette(const std::vector<Pixel> &used, const Histogram &histogram,
                                 const QList<QRgb> &sourcePalette, int room)
{
    std::vector<Pixel> palette;
    if (std::ssize(used) > room) {
        for (const std::vector<Pixel> &group : groupColours(used, room))
            palette.push_back(averageOf(group, histogram));
        return palette;
    }
    // The source's palette, as far as it takes to cover the colours in use.
    std::vector<Pixel> uncovered = used;
    for (qsizetype i = 0; i < sourcePalette.size() && i < room && !uncovered.empty(); ++i) {
        palette.push_back(toRgb565(sourcePalette[i]));
        std::erase(uncovered, palette.back());
    }
    return uncovered.empty() ? palette : used;
}

} // namespace

bool isBlackAndWhite(const PreparedBitmaps &bitmaps)
{
    return !anyPixel(
        bitmaps, [](QRgb pixel) { return pixel != qRgb(0, 0, 0) && pixel != qRgb(255, 255, 255); });
}

bool isGrey(const PreparedBitmaps &bitmaps)
{
    return !anyPixel(bitmaps, [](QRgb pixel) { return !qIsGray(pixel); });
}

ImageSet toPalette(const PreparedBitmaps &bitmaps, int maxColours)
{
    Histogram histogram(ColourCount);
    std::vector<Pixel> used;
    for (const PictureFrame &frame : bitmaps.frames) {
        for (const QRgb pixel : pixelsOf(frame.image)) {
            if (pixel != 0 && histogram[toRgb565(pixel)]++ == 0)
                used.push_back(toRgb565(pixel));
        }
    }
    std::ranges::sort(used);

    const bool needsKey = anyHasHoles(bitmaps);
    ImageSet images{.palette = choosePalette(used, histogram, bitmaps.palette,
                                             maxColours - (needsKey ? 1 : 0))};
    std::vector<Pixel> indexOf(ColourCount);
    for (const Pixel colour : used)
        indexOf[colour] = nearestIndex(images.palette, colour);
    if (needsKey) {
        images.transparent = images.palette.size();
        images.palette.push_back(UsualKeyColour);
    }
    images.depth = images.palette.size() <= 16 ? 4 : 8;
    images.frames = convertFrames(bitmaps, [&](const QImage &image) {
        return convertPixels(image, [&](QRgb pixel) {
            return pixel == 0 ? *images.transparent : indexOf[toRgb565(pixel)];
        });
    });
    return images;
}

ImageSet toHighColour(const PreparedBitmaps &bitmaps, bool dithers)
{
    ImageSet images{.depth = 16};
    images.frames = convertFrames(bitmaps, [dithers](const QImage &image) {
        return dithers ? dithered(image)
                       : convertPixels(image, [](QRgb each) { return toRgb565(each); });
    });
    if (!anyHasHoles(bitmaps))
        return images;

    // An opaque pixel that happens to have the key colour gives way by the least step of green.
    images.transparent = UsualKeyColour;
    for (std::size_t i = 0; i < images.frames.size(); ++i) {
        const std::span<Pixel> pixels = images.frames[i].pixels.pixels();
        std::ranges::transform(
            pixels, pixelsOf(bitmaps.frames[i].image), pixels.begin(),
            [](Pixel own, QRgb source) -> Pixel {
                return source == 0 ? UsualKeyColour : own == UsualKeyColour ? own ^ 0x20 : own;
            });
    }
    return images;
}

ImageSet reduceColours(const PreparedBitmaps &bitmaps, const BitmapOptions &options)
{
    const bool staysMonochrome = bitmaps.cameInBlackAndWhite && !anyHasHoles(bitmaps);
    if (options.maxDepth == 1 || staysMonochrome)
        return {.frames = convertFrames(bitmaps, toMonochrome)};

    const bool hasPalette = bitmaps.sourceDepth < 16;
    const bool dithers =
        options.dithering == Dithering::All
        || options.dithering == (hasPalette ? Dithering::Palette : Dithering::TrueColour);
    if (options.maxDepth == 16 && (!hasPalette || dithers))
        return toHighColour(bitmaps, dithers);
    return toPalette(bitmaps, options.maxDepth == 4 ? 16 : 256);
}

} // namespace edip
