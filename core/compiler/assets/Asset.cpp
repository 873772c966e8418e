#include "compiler/assets/Asset.h"

#include "compiler/assets/ColourReduction.h"
#include "compiler/assets/Parallel.h"
#include "compiler/assets/Restyling.h"
#include "compiler/assets/RoundingBounds.h"
#include "device/Tr.h"
#include "formats/TextFile.h"
#include "formats/fonts/Fh7.h"
#include "formats/fonts/Fxt.h"
#include "formats/pictures/Blh.h"
#include "formats/pictures/ExactPixels.h"
#include "formats/pictures/Tiles.h"
#include "formats/pictures/svg/Svg.h"

#include <QFileInfo>

#include <atomic>

namespace edip {
namespace {

bool isG16(const LoadedFile &file)
{
    return file.suffix() == "g16" || file.bytes.startsWith("\x1BUL");
}

Failure about(const LoadedFile &file, const QString &message)
{
    return {QFileInfo(file.path).fileName() + ": " + message};
}

Failure wrongSize(const LoadedFile &file, QSize size, QSize expected)
{
    return about(file, Tr::tr("the picture has %1x%2 pixels; expected %3x%4")
                           .arg(size.width())
                           .arg(size.height())
                           .arg(expected.width())
                           .arg(expected.height()));
}

/// For a file that is in the display's own format.
Result<Asset> takeAsItIs(const LoadedFile &file, const QByteArray &stored, Result<ImageSet> images)
{
    return images ? Result<Asset>({std::move(*images), stored}) : about(file, images.message());
}

Result<Asset> convertFxt(const AssetRecipe &recipe)
{
    const QString text = decodeText(recipe.files.front().bytes).text;
    const QString codePage = fxtRemark(text, "Code page");
    if (!codePage.isEmpty() && !characterInCodePage(codePage.toLatin1(), 0xE0))
        return Failure{Tr::tr("there is no code page '%1'").arg(codePage)};
    Result<Font> font = decodeFxt(text);
    Result<Asset> asset =
        font ? storeImages(*recipe.model, recipe.kind, std::move(*font), recipe.options.coding)
             : font.failure();
    if (!asset)
        return asset;
    asset->legend = legendOf(asset->images, codePage);
    if (const QString typeface = fxtRemark(text, "Typeface");
        !codePage.isEmpty() && !typeface.isEmpty()) {
        asset->legend.typeface = typeface;
        asset->legend.certainty = FontLegend::Certainty::Certain;
    }
    return asset;
}

Result<Asset> convertFont(const AssetRecipe &recipe)
{
    const LoadedFile &file = recipe.files.front();
    if (!isG16(file) || recipe.model->imageCoding == ImageCoding::Blh) {
        Result<Asset> asset = convertFxt(recipe);
        return asset ? std::move(asset) : about(file, asset.message());
    }
    Result<Asset> asset = takeAsItIs(file, file.bytes, decodeG16(file.bytes));
    if (asset)
        asset->legend = legendOf(asset->images);
    return asset;
}

Result<std::vector<PictureFrame>> readFrames(const LoadedFile &file, QSize svgSize, FrameUse use)
{
    if (!isG16(file) && file.suffix() != "blh")
        return decodePictureFrames(file.bytes, file.suffix(), svgSize, use);
    const Result<ImageSet> images = isG16(file) ? decodeG16(file.bytes) : decodeBlh(file.bytes);
    if (!images)
        return images.failure();
    std::vector<PictureFrame> frames;
    for (const Frame &frame : images->frames) {
        if (!frame.pixels.isEmpty())
            frames.push_back({frameToImage(*images, frame), frame.delay});
    }
    if (frames.empty())
        return Failure{Tr::tr("the picture is empty")};
    return frames;
}

/// With the size and the colours that the picture's line gives.
Result<std::vector<PictureFrame>> readRestyled(const LoadedFile &file, const BitmapOptions &options,
                                               QSize svgSize, FrameUse use)
{
    const bool isDrawnToSize = looksLikeSvg(file.bytes) && !options.size.isNull();
    Result<std::vector<PictureFrame>> frames =
        readFrames(file, isDrawnToSize ? options.size : svgSize, use);
    if (!frames)
        return frames;
    constexpr std::size_t MostLooks = 2;
    if (!options.size.isNull() || options.tint)
        frames->resize(std::min(frames->size(), MostLooks));
    const QSize size = isDrawnToSize ? OwnSize : options.size;
    for (PictureFrame &frame : *frames) {
        const Result<QImage> scaled = scaledTo(frame.image, size);
        if (!scaled)
            return scaled.failure();
        if (scaled->size() != frame.image.size() && scaled->colorCount() > 0
            && scaled->hasAlphaChannel() && frame.image.colorCount() > 2)
            frame.rounded = RoundedPixels::NewPalette;
        else if (!size.isNull() || isPremultiplied(frame.image))
            frame.rounded = RoundedPixels::SoftEdges;
        for (QString &warning : frame.warnings)
            warning = about(file, warning).message;
        frame.image = unpremultiplied(*scaled);
        if (options.tint)
            frame.image = tinted(frame.image, *options.tint);
    }
    return frames;
}

/// All must have one size: `size`, or else that of the first.
Result<PreparedBitmaps> readBitmaps(const AssetRecipe &recipe, std::optional<QSize> size = {})
{
    constexpr std::size_t MaxFrames = 256;
    const std::vector<LoadedFile> &files = recipe.files;
    const bool isSeries =
        recipe.kind == ObjectKind::Animation || recipe.kind == ObjectKind::Instrument;
    const bool hasTwoLooks = recipe.kind == ObjectKind::Button || recipe.kind == ObjectKind::Border
                             || recipe.model->invertsKeys;
    const std::size_t wanted = isSeries ? MaxFrames + 1 : hasTwoLooks && files.size() == 1 ? 2 : 1;
    const FrameUse use = isSeries ? FrameUse::Animation : FrameUse::TwoLooks;

    const QSize svgSize = size.value_or(recipe.options.svgSize);
    std::vector<Result<std::vector<PictureFrame>>> results(files.size(), Failure());
    std::atomic_size_t frameCount = 0;
    std::atomic_bool hasFailed = false;
    const auto check = [&](const LoadedFile &file, std::vector<PictureFrame> &frames) -> Status {
        frames.resize(std::min(frames.size(), wanted));
        const QSize expected = size.value_or(frames.front().image.size());
        for (const PictureFrame &frame : frames) {
            if (frame.image.size() != expected)
                return wrongSize(file, frame.image.size(), expected);
        }
        const std::size_t count = std::max(frameCount += frames.size(), files.size());
        if (count > MaxFrames)
            return about(file, Tr::tr("there are more than 256 frames"));
        if (qint64(count * sizeof(QRgb)) * expected.width() * expected.height() > MaxDecodedBytes)
            return about(file, framesAreTooLarge().message);
        return Done{};
    };
    const auto read = [&](std::size_t index) {
        Result<std::vector<PictureFrame>> frames =
            readRestyled(files[index], recipe.options, svgSize, use);
        const Status status =
            frames ? check(files[index], *frames) : about(files[index], frames.message());
        results[index] = status ? std::move(frames) : status.failure();
        if (!status)
            hasFailed = true;
    };
    read(0);
    if (!hasFailed)
        size = results.front()->front().image.size();
    forEachInParallel(files.size() - 1, [&](std::size_t index) {
        if (!hasFailed)
            read(index + 1);
    });

    std::vector<PictureFrame> all;
    for (Result<std::vector<PictureFrame>> &frames : results) {
        if (frames)
            std::ranges::move(*frames, std::back_inserter(all));
        else if (!frames.message().isEmpty())
            return frames.failure();
    }
    return prepareBitmaps(std::move(all), recipe.options);
}

/// Gives an asset that was made from `bitmaps` their warnings, and its recipe if it needs one.
Result<Asset> withRecipe(Result<Asset> asset, const AssetRecipe &recipe,
                         const PreparedBitmaps &bitmaps)
{
    if (!asset)
        return asset;
    for (const PictureFrame &frame : bitmaps.frames)
        asset->svgWarnings += frame.warnings;
    if (bitmaps.hasRoundedPixels)
        asset->recipe = std::make_shared<const AssetRecipe>(recipe);
    return asset;
}

Result<Asset> convertMonochromePicture(const AssetRecipe &recipe)
{
    const Result<PreparedBitmaps> bitmaps = readBitmaps(recipe);
    if (!bitmaps)
        return bitmaps.failure();
    Result<Asset> asset =
        storeImages(*recipe.model, recipe.kind, reduceColours(*bitmaps, {.maxDepth = 1}), {});
    if (!asset)
        return about(recipe.files.front(), asset.message());
    // The grey edges of a drawing, or of what is scaled, are of our own making.
    const bool hasOwnEdges =
        looksLikeSvg(recipe.files.front().bytes) || !recipe.options.size.isNull();
    asset->hasLostColours = hasOwnEdges ? !isGrey(*bitmaps) : !isBlackAndWhite(*bitmaps);
    return withRecipe(std::move(asset), recipe, *bitmaps);
}

bool meetsOptions(const ImageSet &images, const BitmapOptions &options)
{
    const bool cutsMargin = options.marginRemoval == MarginRemoval::OneColour
                            || options.marginRemoval == MarginRemoval::Transparent;
    return images.size().boundedTo(options.maxSize) == images.size()
           && images.depth <= options.maxDepth && !cutsMargin
           && (options.transparentPlace == 0 || images.transparent) && !options.storesDifferences
           && options.coding == RunLengthCoding::WhereShorter && options.size.isNull()
           && !options.tint;
}

/// A difference cannot take a pixel away again, so frames with holes stay whole, and this
/// returns false.
bool storeDifferences(std::vector<PictureFrame> &frames)
{
    if (std::ranges::any_of(frames, hasHoles, &PictureFrame::image))
        return false;
    for (std::size_t i = frames.size() - 1; i > 0; --i)
        keepDifferences(frames[i].image, frames[i - 1].image);
    return true;
}

Trail trailOf(const ImageSet &animation)
{
    const auto uncovers = [hole = animation.transparent](const Frame &before, const Frame &after) {
        return !std::ranges::equal(
            before.pixels.pixels(), after.pixels.pixels(),
            [hole](Pixel old, Pixel now) { return old == hole || now != hole; });
    };
    const std::vector<Frame> &frames = animation.frames;
    if (!animation.transparent)
        return Trail::None;
    if (std::ranges::adjacent_find(frames, uncovers) != frames.end())
        return Trail::Always;
    return uncovers(frames.back(), frames.front()) ? Trail::UnlessPlayedOnce : Trail::None;
}

Result<Asset> convertColourPicture(const AssetRecipe &recipe)
{
    const LoadedFile &first = recipe.files.front();
    const BitmapOptions &options = recipe.options;
    if (recipe.files.size() == 1 && isG16(first)) {
        Result<Asset> asset = takeAsItIs(first, first.bytes, decodeG16(first.bytes));
        // Where the first frame is whole, the holes of the others are only what has not changed.
        if (asset && asset->images.transparent
            && std::ranges::count(asset->images.frames.front().pixels.pixels(),
                                  *asset->images.transparent)
                   > 0)
            asset->trail = trailOf(asset->images);
        if (!asset || meetsOptions(asset->images, options))
            return asset;
    }

    Result<PreparedBitmaps> bitmaps = readBitmaps(recipe);
    if (!bitmaps)
        return bitmaps.failure();
    fitBitmaps(*bitmaps, options);
    const bool isAnimation = recipe.kind == ObjectKind::Animation;
    const bool holdsDifferences = isAnimation && options.storesDifferences && options.maxDepth > 1
                                  && bitmaps->sourceDepth > 1 && storeDifferences(bitmaps->frames);
    ImageSet images =
        boundReducedColours(*bitmaps, reduceColours(*bitmaps, options), options.rounding);
    images.firstNumber = isAnimation ? 1 : 0;
    Result<Asset> asset =
        storeImages(*recipe.model, recipe.kind, std::move(images), options.coding);
    if (asset && !holdsDifferences)
        asset->trail = trailOf(asset->images);
    return withRecipe(std::move(asset), recipe, *bitmaps);
}

template <std::size_t Size>
ImageSet inPalette(ImageSet images, const std::array<Pixel, Size> &palette)
{
    for (Frame &frame : images.frames) {
        for (Pixel &pixel : frame.pixels.pixels())
            pixel = pixel == images.transparent
                        ? 0
                        : std::ranges::find(palette, images.palette[pixel]) - palette.begin();
    }
    return {.depth = 8,
            .frames = std::move(images.frames),
            .palette = {palette.begin(), palette.end()}};
}

bool usesOnlySegmentColours(const ImageSet &border)
{
    return std::ranges::all_of(border.frames, [&border](const Frame &frame) {
        return std::ranges::all_of(frame.pixels.pixels(), [&border](Pixel index) {
            return index == border.transparent
                   || std::ranges::count(SegmentPalette, border.palette[index]) > 0;
        });
    });
}

Result<Asset> convertTiles(const AssetRecipe &recipe)
{
    const bool isBorder = recipe.kind == ObjectKind::Border;
    const Result<PreparedBitmaps> bitmaps =
        readBitmaps(recipe, isBorder ? BorderSize : PatternSize);
    if (!bitmaps)
        return bitmaps.failure();

    // A G16 with a palette keeps it, entry for entry.
    const bool isOneG16 = recipe.files.size() == 1 && isG16(recipe.files.front());
    ImageSet images = isOneG16 ? *decodeG16(recipe.files.front().bytes) : ImageSet();
    if (images.palette.empty() || images.frames.size() != bitmaps->frames.size()) {
        images = toPalette(*bitmaps, 256);
        if (isBorder && usesOnlySegmentColours(images)) {
            images = inPalette(std::move(images), SegmentPalette);
        } else if (!isBorder && isBlackAndWhite(*bitmaps)) {
            images = reduceColours(*bitmaps, {.maxDepth = 1});
            images.palette.assign(TwoColourPalette.begin(), TwoColourPalette.end());
        }
    }
    images.depth = 8;
    const QByteArray stored = isBorder ? encodeBorder(images) : encodePattern(images);
    return withRecipe(Asset{std::move(images), stored}, recipe, *bitmaps);
}

Result<Asset> convertI16(const LoadedFile &file, const BitmapOptions &options)
{
    Result<QByteArray> body = instrumentBody(file.bytes);
    Result<ImageSet> images = body ? decodeInstrument(*body) : body.failure();
    if (!images || !options.tint)
        return takeAsItIs(file, body ? *body : QByteArray(), std::move(images));
    if (images->depth != 16)
        return about(file, Tr::tr("only an instrument with 16 bits a pixel can get other colours"));
    const NeedleSweep sweep = needleSweep(*body);
    applyTint(*images, *options.tint);
    body = encodeInstrument(*images, options.coding);
    if (!body)
        return about(file, body.message());
    setNeedleSweep(*body, sweep);
    return Asset{std::move(*images), *body};
}

/// The first picture is the dial. Of each other, only what differs from the dial is kept.
Result<Asset> convertInstrument(const AssetRecipe &recipe)
{
    const LoadedFile &first = recipe.files.front();
    if (first.suffix() == "i16")
        return convertI16(first, recipe.options);

    Result<PreparedBitmaps> bitmaps = readBitmaps(recipe);
    if (!bitmaps)
        return bitmaps.failure();
    std::vector<PictureFrame> &frames = bitmaps->frames;
    if (frames.size() < 2)
        return about(first,
                     Tr::tr("expected an I16 file, or a dial and needles named like dial_???.png"));
    std::vector<QPoint> offsets(frames.size());
    forEachInParallel(frames.size() - 1, [&](std::size_t index) {
        QImage &needle = frames[index + 1].image;
        keepDifferences(needle, frames.front().image);
        const QRect content = contentBounds(needle, 0);
        offsets[index + 1] = content.topLeft();
        needle = needle.copy(content.isEmpty() ? QRect(0, 0, 1, 1) : content);
    });

    ImageSet images = toHighColour(*bitmaps, false);
    for (std::size_t i = 0; i < offsets.size(); ++i)
        images.frames[i].offset = offsets[i];
    const Result<QByteArray> stored = encodeInstrument(images, recipe.options.coding);
    if (!stored)
        return about(first, stored.message());
    return withRecipe(Asset{std::move(images), *stored}, recipe, *bitmaps);
}

} // namespace

qsizetype memoryOf(const Asset &asset)
{
    qsizetype bytes = asset.stored.size();
    for (const Frame &frame : asset.images.frames)
        bytes += qsizetype(frame.pixels.pixels().size_bytes());
    return bytes;
}

Result<Asset> storeImages(const Model &model, ObjectKind kind, ImageSet images,
                          RunLengthCoding coding)
{
    const Result<QByteArray> stored = model.imageCoding == ImageCoding::G16
                                          ? encodeG16(images, coding)
                                      : kind == ObjectKind::Font ? encodeFh7(images)
                                                                 : encodeBlh(images);
    return stored ? Result<Asset>({std::move(images), *stored}) : stored.failure();
}

Result<Asset> convertAsset(const AssetRecipe &recipe)
{
    switch (recipe.kind) {
    case ObjectKind::Font: return convertFont(recipe);
    case ObjectKind::Pattern:
    case ObjectKind::Border: return convertTiles(recipe);
    case ObjectKind::Instrument: return convertInstrument(recipe);
    default:
        return !recipe.model->hasColour() ? convertMonochromePicture(recipe)
                                          : convertColourPicture(recipe);
    }
}

} // namespace edip
