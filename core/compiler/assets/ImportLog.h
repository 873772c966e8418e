#pragma once

#include "compiler/assets/Asset.h"

namespace edip {

/// Where an asset has come from.
struct AssetOrigin {
    enum class Kind { Files, RescuedFile, InstalledFont };

    Kind kind = Kind::Files;
    QStringList names; ///< Paths, or the name of a typeface.
};

/// What the log is to say about one asset. Most builds write no log, so the words come later.
struct LoggedImport {
    ObjectKey key;
    SharedAsset asset;
    AssetOrigin origin;
    int widthColumns = 0; ///< For the table of a font's widths; 0 for none.
    bool isFitted = false;
};

/// The lines of the log.
QStringList describeImports(const std::vector<LoggedImport> &imports);

} // namespace edip
