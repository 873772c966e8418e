#include "testing/RoundingTolerance.h"

#include "formats/pictures/PictureFile.h"

#include <algorithm>

namespace edip {
namespace {

Result<FlashMemory> memoryWith(Rounding rounding, const Upload &upload,
                               const std::map<ObjectKey, SharedAsset> &assets)
{
    Result<FlashImage> image = readImage(*upload.model, upload.memory, upload.layout);
    if (!image)
        return image.failure();
    for (const auto &[key, asset] : assets) {
        if (!asset || !asset->recipe)
            continue;
        AssetRecipe recipe = *asset->recipe;
        recipe.options.rounding = rounding;
        if (const Result<Asset> bound = convertAsset(recipe))
            image->add({key, bound->stored});
    }
    return layOutImage(*upload.model, *image, upload.layout);
}

/// The bounds may come in either order, since a display can invert them.
bool liesBetween(QRgb colour, QRgb one, QRgb other)
{
    return std::ranges::all_of(std::array{0xF80000U, 0x00FC00U, 0x0000F8U}, [&](QRgb channel) {
        return (colour & channel) >= std::min(one & channel, other & channel)
               && (colour & channel) <= std::max(one & channel, other & channel);
    });
}

} // namespace

RoundingTolerance::RoundingTolerance(const Upload &upload,
                                     const std::map<ObjectKey, SharedAsset> &assets,
                                     const DisplayTraits &traits)
{
    if (std::ranges::none_of(assets,
                             [](const auto &each) { return each.second && each.second->recipe; }))
        return;
    const Result<FlashMemory> darkest = memoryWith(Rounding::Darkest, upload, assets);
    const Result<FlashMemory> lightest = memoryWith(Rounding::Lightest, upload, assets);
    if (!darkest || !lightest)
        return;
    for (const FlashMemory &memory : {*darkest, *lightest})
        m_bounds.emplace_back(*upload.model, memory, traits, upload.layout).start();
}

void RoundingTolerance::follow(const std::function<void(Emulator &)> &input)
{
    for (Emulator &display : m_bounds) {
        input(display);
        display.takeReplies();
        display.takeTransmitted();
    }
}

QImage RoundingTolerance::excuse(QImage expected, const QImage &actual) const
{
    if (m_bounds.empty())
        return expected;
    const PixelFormat format = m_bounds.front().model().pixelFormat;
    const QImage darkest = screenToImage(m_bounds.front().screen(), format);
    const QImage lightest = screenToImage(m_bounds.back().screen(), format);
    expected.convertTo(QImage::Format_ARGB32);
    for (int y = 0; y < actual.height(); ++y) {
        const auto rowOf = [y](const QImage &image) {
            return reinterpret_cast<const QRgb *>(image.constScanLine(y));
        };
        const QRgb *shown = rowOf(actual);
        const QRgb *one = rowOf(darkest);
        const QRgb *other = rowOf(lightest);
        auto *wanted = reinterpret_cast<QRgb *>(expected.scanLine(y));
        for (int x = 0; x < actual.width(); ++x) {
            if (one[x] != other[x] && liesBetween(shown[x], one[x], other[x])
                && liesBetween(wanted[x], one[x], other[x]))
                wanted[x] = shown[x];
        }
    }
    return expected;
}

} // namespace edip
