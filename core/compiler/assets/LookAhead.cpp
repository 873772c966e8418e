#include "compiler/assets/LookAhead.h"

#include "compiler/assets/Parallel.h"

#include <QThread>

#include <atomic>

namespace edip {
namespace {

// Far more than a display holds, and less than the cache does.
constexpr std::size_t MostWishedFiles = 8192;
constexpr qsizetype MostWishedBytes = 128 * 1024 * 1024;

} // namespace

bool Wishes::add(AssetRecipe recipe)
{
    const std::scoped_lock lock(m_mutex);
    m_fileCount += recipe.files.size();
    m_recipes.push_back(std::move(recipe));
    m_tickets.release();
    return m_fileCount < MostWishedFiles;
}

std::optional<AssetRecipe> Wishes::take()
{
    m_tickets.acquire();
    const std::scoped_lock lock(m_mutex);
    if (m_recipes.empty())
        return std::nullopt;
    AssetRecipe recipe = std::move(m_recipes.front());
    m_recipes.pop_front();
    return recipe;
}

void Wishes::fulfil(const std::function<void()> &scout, const FileSystem &files, AssetCache &cache)
{
    std::atomic<qsizetype> usedBytes = 0;
    const auto convert = [&](AssetRecipe &recipe) {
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
    };
    const int takers = QThread::idealThreadCount();
    forEachInParallel(takers, [&](std::size_t taker) {
        if (taker == 0) {
            const QSemaphoreReleaser end(m_tickets, takers);
            scout();
        }
        while (std::optional<AssetRecipe> recipe = take())
            convert(*recipe);
    });
}

} // namespace edip
