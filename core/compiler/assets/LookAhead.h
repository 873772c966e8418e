#pragma once

#include "compiler/assets/AssetCache.h"

#include <QSemaphore>

#include <deque>

namespace edip {

// A line may measure the pictures before it, so a build converts them in its order. To use all
// cores it looks ahead: a scout runs through the keywords and collects what they want, and that is
// put into the cache. If the scout is wrong, only time is lost.

/// The recipes that a scout comes across.
class Wishes
{
public:
    /// Runs the scout, and converts on all cores what it adds. What fails is left for the build to
    /// report.
    void fulfil(const std::function<void()> &scout, const FileSystem &files, AssetCache &cache);

    /// Its files are not read yet. Returns false once it has enough.
    bool add(AssetRecipe recipe);

private:
    /// Waits for the next. None once the scout has ended and all are taken.
    std::optional<AssetRecipe> take();

    std::mutex m_mutex;
    std::deque<AssetRecipe> m_recipes;
    QSemaphore m_tickets; ///< One for each recipe, and after the last one for each who takes them.
    std::size_t m_fileCount = 0;
};

/// A build has one of these two.
struct LookAhead {
    /// Called before the first file is converted.
    std::function<void()> sendScout;

    /// Of the scout, which converts nothing itself.
    Wishes *wishes = nullptr;
};

} // namespace edip
