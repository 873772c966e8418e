#include "compiler/assets/AssetCache.h"

#include "compiler/sources/StockLibrary.h"
#include "compiler/text/TextSurvey.h"
#include "device/Bytes.h"
#include "formats/fonts/Sfnt.h"

namespace edip {
namespace {

/// A PNG ends in checksums and a typeface starts with them, which spares reading either whole.
/// A stock file never changes.
std::size_t hashOf(const LoadedFile &file)
{
    if (isStockFile(file.path))
        return qHash(file.path);
    const QByteArrayView bytes = file.bytes;
    const qsizetype few = std::min<qsizetype>(bytes.size(), 256);
    return qHash(bytes.startsWith("\x89PNG") ? bytes.last(few)
                 : isSfnt(bytes)             ? bytes.first(few)
                                             : bytes);
}

void appendToKey(QByteArray &key, std::initializer_list<qint64> numbers)
{
    key.append(reinterpret_cast<const char *>(numbers.begin()),
               std::ssize(numbers) * qsizetype(sizeof(qint64)));
}

void appendToKey(QByteArray &key, const std::vector<LoadedFile> &files)
{
    for (const LoadedFile &file : files) {
        appendToKey(key, {file.bytes.size(), qint64(hashOf(file))});
        key.append(file.suffix().toUtf8()).append('\0');
    }
}

QByteArray keyOf(const AssetRecipe &recipe)
{
    const BitmapOptions &options = recipe.options;
    QByteArray key = "Asset";
    appendToKey(key, {int(recipe.model->storage), int(recipe.kind), options.maxSize.width(),
                      options.maxSize.height(), int(options.keepsProportions), options.maxDepth,
                      int(options.dithering), options.transparentPlace, int(options.marginRemoval),
                      options.alphaThreshold, int(options.appliesGamma), int(options.coding),
                      int(options.storesDifferences), options.blendColour.value_or(0),
                      options.svgSize.width(), options.svgSize.height(), options.size.width(),
                      options.size.height()});
    if (const std::optional<Tint> &tint = options.tint)
        appendToKey(key, {tint->ink, tint->background, tint->second, tint->third});
    appendToKey(key, recipe.files);
    return key;
}

} // namespace

Result<SharedAsset> AssetCache::convert(const AssetRecipe &recipe)
{
    const Result<Entry> entry = obtain(keyOf(recipe), recipe.files, [&recipe]() -> Result<Entry> {
        Result<Asset> asset = convertAsset(recipe);
        if (!asset)
            return asset.failure();
        return Entry{std::make_shared<const Asset>(std::move(*asset))};
    });
    return entry ? Result(entry->asset) : entry.failure();
}

SharedAsset AssetCache::find(const AssetRecipe &recipe)
{
    const std::optional<Entry> entry = lookUp(keyOf(recipe), recipe.files);
    return entry ? entry->asset : nullptr;
}

Result<SharedAsset> AssetCache::fit(const Repertoire &repertoire, const FontNeeds &needs)
{
    QByteArray key = "Fitted";
    appendNumber(key, repertoire.identity(), sizeof(qint64));
    for (const CharactersByCode *characters : {&needs.used, &needs.named}) {
        appendNumber(key, std::ssize(*characters), 2);
        for (const auto &[code, character] : *characters) {
            appendNumber(key, qint64(character) << 8 | code, 4);
            if (ClusterNumbers::isCluster(
                    character)) // Another build may give that number to another.
                key += needs.clusters.describe(character).toUtf8() + '\0';
        }
    }
    dropOldFittings(repertoire, key);
    const Result<Entry> entry = obtain(key, {}, [&]() -> Result<Entry> {
        Result<std::optional<Asset>> font = repertoire.fitTo(needs);
        if (!font)
            return font.failure();
        return Entry{*font ? std::make_shared<const Asset>(std::move(**font))
                           : repertoire.parts().own};
    });
    return entry ? Result(entry->asset) : entry.failure();
}

/// Each new character leaves a whole font behind, and filling the cache with those would cost more
/// time in fresh memory than making them does.
void AssetCache::dropOldFittings(const Repertoire &repertoire, const QByteArray &newestKey)
{
    constexpr int MostFittings = MaxPages + 4; // A build needs at most one for each page.
    std::unique_ptr<Entry> dropped; // Freed after the lock, for which other fonts may be waiting.
    const std::scoped_lock lock(m_mutex);
    if (!m_fittings.contains(repertoire.identity()))
        m_fittings.insert(repertoire.identity(), new QByteArrayList);
    QByteArrayList &keys = *m_fittings.object(repertoire.identity());
    keys.removeOne(newestKey);
    keys.append(newestKey);
    if (keys.size() > MostFittings)
        dropped.reset(m_entries.take(keys.takeFirst()));
}

Result<SharedRepertoire>
AssetCache::repertoire(QByteArray key, const std::vector<LoadedFile> &files,
                       const std::function<Result<SharedRepertoire>()> &make)
{
    appendToKey(key.prepend("Repertoire"), files);
    const Result<Entry> entry = obtain(key, files, [&make]() -> Result<Entry> {
        const Result<SharedRepertoire> made = make();
        return made ? Result(Entry{.repertoire = *made}) : made.failure();
    });
    return entry ? Result(entry->repertoire) : entry.failure();
}

/// The hashes only find the entry; the files themselves are compared before it is used.
std::optional<AssetCache::Entry> AssetCache::lookUp(const QByteArray &key,
                                                    const std::vector<LoadedFile> &files)
{
    const auto isSame = [](const QByteArray &source, const LoadedFile &file) {
        return source.isSharedWith(file.bytes) || source == file.bytes;
    };
    const std::scoped_lock lock(m_mutex);
    Entry *kept = m_entries.object(key);
    if (!kept || !std::ranges::equal(std::as_const(kept->sources), files, isSame))
        return std::nullopt;

    // Next time they are likely to be shared.
    std::ranges::transform(files, kept->sources.begin(), &LoadedFile::bytes);
    return *kept;
}

Result<AssetCache::Entry> AssetCache::obtain(const QByteArray &key,
                                             const std::vector<LoadedFile> &files,
                                             const std::function<Result<Entry>()> &make)
{
    if (std::optional<Entry> kept = lookUp(key, files))
        return std::move(*kept);
    Result<Entry> made = make();
    if (!made)
        return made;

    // The fonts of a project share their files, which are large, so each counts only for a part.
    constexpr int FontsOfAFile = 8;
    qsizetype cost = memoryOf(made->asset ? *made->asset : *made->repertoire->parts().own);
    for (const LoadedFile &file : files) {
        made->sources.append(file.bytes);
        cost += made->asset ? file.bytes.size() : file.bytes.size() / FontsOfAFile;
    }
    const std::scoped_lock lock(m_mutex);
    m_entries.insert(key, new Entry(*made), cost);
    return made;
}

} // namespace edip
