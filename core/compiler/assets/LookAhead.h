#pragma once

#include "compiler/assets/AssetCache.h"

namespace edip {

// A line may measure the pictures before it, so a build converts them in its order. To use all
// cores it looks ahead: a scout runs through the keywords and collects what they want, and that is
// put into the cache. If the scout is wrong, only time is lost.

/// The recipes that a scout comes across.
class Wishes
{
public:
    /// Its files are not read yet. Returns false once it has enough.
    bool add(AssetRecipe recipe);

    /// Converts them into the cache, on all cores. What fails is left for the build to report.
    void fulfil(const FileSystem &files, AssetCache &cache) const;

private:
    std::vector<AssetRecipe> m_recipes;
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
