#include "compiler/assets/AssetCache.h"

#include "device/Bytes.h"

#include <QFileInfo>

namespace edip {
namespace {

/// A PNG ends in checksums, which spares reading it whole.
std::size_t hashOf(const LoadedFile &file)
{
    constexpr qsizetype EndBytes = 256;
    const bool isPng = file.bytes.startsWith("\x89PNG");
    return qHash(QByteArrayView(file.bytes)
                     .last(isPng ? std::min(file.bytes.size(), EndBytes) : file.bytes.size()));
}

/// The hashes only find the entry; the files themselves are compared before it is used.
QByteArray keyOf(const AssetRecipe &recipe)
{
    const BitmapOptions &options = recipe.options;
    QByteArray key;
    for (const int number :
         {int(recipe.model->storage), int(recipe.kind), options.maxSize.width(),
          options.maxSize.height(), int(options.keepsProportions), options.maxDepth,
          int(options.dithering), options.transparentPlace, int(options.marginRemoval),
          options.alphaThreshold, int(options.appliesGamma), int(options.coding),
          int(options.storesDifferences), int(options.blendColour.value_or(0)),
          options.svgSize.width(), options.svgSize.height()}) {
        appendNumber(key, number, 4);
    }
    for (const LoadedFile &file : recipe.files) {
        appendNumber(key, file.bytes.size(), 4);
        key += QFileInfo(file.path).suffix().toLower().toUtf8() + '\0';
        appendNumber(key, static_cast<qint64>(hashOf(file)), sizeof(std::size_t));
    }
    return key;
}

qsizetype memoryOf(const Asset &asset)
{
    qsizetype bytes = asset.stored.size();
    for (const Frame &frame : asset.images.frames)
        bytes += qsizetype(frame.pixels.pixels().size_bytes());
    return bytes;
}

} // namespace

Result<SharedAsset> AssetCache::convert(const AssetRecipe &recipe)
{
    QByteArrayList sources;
    for (const LoadedFile &file : recipe.files)
        sources.append(file.bytes);
    return obtain(
        keyOf(recipe), [&recipe] { return convertAsset(recipe); }, sources);
}

Result<SharedAsset> AssetCache::obtain(const QByteArray &key,
                                       const std::function<Result<Asset>()> &make,
                                       const QByteArrayList &sources)
{
    const auto isSame = [](const QByteArray &one, const QByteArray &other) {
        return one.isSharedWith(other) || one == other;
    };
    {
        const std::scoped_lock lock(m_mutex);
        if (Entry *kept = m_assets.object(key);
            kept && std::ranges::equal(kept->sources, sources, isSame)) {
            kept->sources = sources;
            return kept->asset;
        }
    }
    Result<Asset> made = make();
    if (!made)
        return made.failure();
    const SharedAsset asset = std::make_shared<const Asset>(std::move(*made));
    qsizetype cost = memoryOf(*asset);
    for (const QByteArray &source : sources)
        cost += source.size();
    const std::scoped_lock lock(m_mutex);
    m_assets.insert(key, new Entry{asset, sources}, cost);
    return asset;
}

} // namespace edip
