#pragma once

#include "compiler/SourceFiles.h"

namespace edip {

struct Asset {
    ImageSet images;
    QByteArray stored; ///< As it goes into the flash.
};

/// Loads the files of a `Font:` or `Picture:` line. Reports why it fails.
std::optional<Asset> importAsset(const Directive &directive, SourceFiles &files,
                                 Reporter &reporter);

} // namespace edip
