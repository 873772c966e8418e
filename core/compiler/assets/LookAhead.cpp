#include "compiler/assets/LookAhead.h"

#include "compiler/assets/Parallel.h"

#include <atomic>

namespace edip {
namespace {

// Far more than a display holds, and less than the cache does.
constexpr std::size_t MostWishedFiles = 8192;
constexpr qsizetype MostWishedBytes = 128 * 1024 * 1024;

} // namespace

bool Wishes::add(AssetRecipe recipe)
{
    m_fileCount += recipe.files.size();
    m_recipes.push_back(std::move(recipe));
    return m_fileCount < MostWishedFiles;
}

void Wishes::fulfil(const FileSystem &files, AssetCache &cache) const
{
    std::atomic<qsizetype> usedBytes = 0;
    forEachInParallel(m_recipes.size(), [&](std::size_t index) {
        AssetRecipe recipe = m_recipes[index];
        for (LoadedFile &file : recipe.files) {
            const Result<QByteArray> bytes =
                usedBytes < MostWishedBytes ? files.read(file.path) : Failure();
            if (!bytes)
                return;
            file.bytes = *bytes;
            usedBytes += bytes->size();
        }
        if (const Result<SharedAsset> asset = cache.convert(recipe))
            usedBytes += memoryOf(**asset);
    });
}

} // namespace edip
