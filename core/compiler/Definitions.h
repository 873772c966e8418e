#pragma once

#include "compiler/assets/Asset.h"
#include "formats/flash/FlashImage.h"

namespace edip {

/// The assets and strings defined so far, for functions and checks to measure.
struct Definitions {
    std::map<ObjectKey, SharedAsset> assets; ///< Null for one that failed to load.
    FlashImage strings;

    /// Page 0 stands in for what a page lacks. Null if there is none, or it failed to load.
    const ImageSet *findImages(const ObjectKey &key) const
    {
        const auto found =
            assets.find(assets.contains(key) ? key : ObjectKey{key.kind, key.number, 0});
        return found != assets.end() && found->second ? &found->second->images : nullptr;
    }
};

} // namespace edip
