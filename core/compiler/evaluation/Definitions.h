#pragma once

#include "formats/flash/FlashImage.h"
#include "formats/pictures/ImageSet.h"

#include <memory>

namespace edip {

/// The assets and strings defined so far, for functions and checks to measure.
struct Definitions {
    /// Null for an asset that failed to load.
    std::map<ObjectKey, std::shared_ptr<const ImageSet>> images;
    FlashImage strings;

    /// Page 0 stands in for what a page lacks. Null if there is none, or it failed to load.
    const ImageSet *findImages(const ObjectKey &key) const
    {
        const auto found =
            images.find(images.contains(key) ? key : ObjectKey{key.kind, key.number, 0});
        return found == images.end() ? nullptr : found->second.get();
    }
};

} // namespace edip
