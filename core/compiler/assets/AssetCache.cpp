#include "compiler/assets/AssetCache.h"

#include "device/Bytes.h"

#include <QFileInfo>

namespace edip {
namespace {

/// Holds the files themselves: comparing them is quicker than a digest, and cannot collide.
QByteArray keyOf(const AssetRecipe &recipe)
{
    const BitmapOptions &options = recipe.options;
    QByteArray key;
    for (const int number :
         {int(recipe.model->storage), int(recipe.kind), options.maxSize.width(),
          options.maxSize.height(), int(options.keepsProportions), options.maxDepth,
          int(options.dithering), options.transparentPlace, int(options.marginRemoval),
          options.alphaThreshold, int(options.appliesGamma), int(options.coding),
          int(options.storesDifferences)}) {
        appendNumber(key, number, 2);
    }
    for (const LoadedFile &file : recipe.files) {
        appendNumber(key, file.bytes.size(), 4);
        key += QFileInfo(file.path).suffix().toLower().toUtf8() + '\0';
        key += file.bytes;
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
    return obtain(keyOf(recipe), [&recipe] { return convertAsset(recipe); });
}

Result<SharedAsset> AssetCache::obtain(const QByteArray &key,
                                       const std::function<Result<Asset>()> &make)
{
    const std::scoped_lock lock(m_mutex);
    if (const SharedAsset *kept = m_assets.object(key))
        return *kept;
    ++m_missCount;
    Result<Asset> made = make();
    if (!made)
        return made.failure();
    const SharedAsset asset = std::make_shared<const Asset>(std::move(*made));
    m_assets.insert(key, new SharedAsset(asset), key.size() + memoryOf(*asset));
    return asset;
}

int AssetCache::missCount() const
{
    const std::scoped_lock lock(m_mutex);
    return m_missCount;
}

} // namespace edip
