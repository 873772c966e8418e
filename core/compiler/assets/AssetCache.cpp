#include "compiler/assets/AssetCache.h"

#include "device/Bytes.h"
#include "formats/fonts/Sfnt.h"

#include <QFileInfo>

namespace edip {
namespace {

/// A PNG ends in checksums and a typeface starts with them, which spares reading either whole.
std::size_t hashOf(const LoadedFile &file)
{
    const QByteArrayView bytes = file.bytes;
    const qsizetype few = std::min<qsizetype>(bytes.size(), 256);
    return qHash(bytes.startsWith("\x89PNG") ? bytes.last(few)
                 : isSfnt(bytes)             ? bytes.first(few)
                                             : bytes);
}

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
          options.svgSize.width(), options.svgSize.height(), options.size.width(),
          options.size.height()}) {
        appendNumber(key, number, 4);
    }
    if (const std::optional<Tint> &tint = options.tint) {
        for (const QRgb colour : {tint->ink, tint->background, tint->second, tint->third})
            appendNumber(key, colour, 4);
    }
    return key;
}

} // namespace

Result<SharedAsset> AssetCache::convert(const AssetRecipe &recipe,
                                        const std::function<void()> &onMiss)
{
    const Result<Entry> entry =
        obtain("Asset" + keyOf(recipe), recipe.files, [&]() -> Result<Entry> {
            if (onMiss) {
                onMiss();
                const Result<SharedAsset> kept = convert(recipe);
                return kept ? Result(Entry{*kept}) : kept.failure();
            }
            Result<Asset> asset = convertAsset(recipe);
            if (!asset)
                return asset.failure();
            return Entry{std::make_shared<const Asset>(std::move(*asset))};
        });
    return entry ? Result(entry->asset) : entry.failure();
}

Result<SharedAsset> AssetCache::fit(const Repertoire &repertoire, const FontNeeds &needs)
{
    QByteArray key = "Fitted";
    appendNumber(key, repertoire.identity(), sizeof(qint64));
    for (const CharactersByCode *characters : {&needs.used, &needs.named}) {
        appendNumber(key, std::ssize(*characters), 2);
        for (const auto &[code, character] : *characters)
            appendNumber(key, qint64(character) << 8 | code, 4);
    }
    const Result<Entry> entry = obtain(key, {}, [&]() -> Result<Entry> {
        Result<std::optional<Asset>> font = repertoire.fitTo(needs);
        if (!font)
            return font.failure();
        return Entry{*font ? std::make_shared<const Asset>(std::move(**font))
                           : repertoire.parts().own};
    });
    return entry ? Result(entry->asset) : entry.failure();
}

Result<SharedRepertoire>
AssetCache::repertoire(QByteArray key, const std::vector<LoadedFile> &files,
                       const std::function<Result<SharedRepertoire>()> &make)
{
    const Result<Entry> entry =
        obtain(key.prepend("Repertoire"), files, [&make]() -> Result<Entry> {
            const Result<SharedRepertoire> made = make();
            return made ? Result(Entry{.repertoire = *made}) : made.failure();
        });
    return entry ? Result(entry->repertoire) : entry.failure();
}

/// The hashes only find the entry; the files themselves are compared before it is used.
Result<AssetCache::Entry> AssetCache::obtain(QByteArray key, const std::vector<LoadedFile> &files,
                                             const std::function<Result<Entry>()> &make)
{
    QByteArrayList sources;
    for (const LoadedFile &file : files) {
        sources.append(file.bytes);
        appendNumber(key, file.bytes.size(), 4);
        key += QFileInfo(file.path).suffix().toLower().toUtf8() + '\0';
        appendNumber(key, static_cast<qint64>(hashOf(file)), sizeof(std::size_t));
    }
    const auto isSame = [](const QByteArray &one, const QByteArray &other) {
        return one.isSharedWith(other) || one == other;
    };
    {
        const std::scoped_lock lock(m_mutex);
        if (Entry *kept = m_entries.object(key);
            kept && std::ranges::equal(kept->sources, sources, isSame)) {
            kept->sources = sources;
            return *kept;
        }
    }
    Result<Entry> made = make();
    if (!made)
        return made;
    made->sources = sources;

    // The fonts of a project share their files, which are large, so each counts only for a part.
    constexpr int FontsOfAFile = 8;
    qsizetype cost = memoryOf(made->asset ? *made->asset : *made->repertoire->parts().own);
    for (const QByteArray &source : std::as_const(sources))
        cost += made->asset ? source.size() : source.size() / FontsOfAFile;
    const std::scoped_lock lock(m_mutex);
    m_entries.insert(key, new Entry(*made), cost);
    return made;
}

} // namespace edip
