#pragma once

#include "compiler/assets/Asset.h"
#include "formats/pictures/ImageSet.h"

#include <QImage>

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

/// All images of a font or animation in rows of 16, each under its number.
QImage drawOverview(const ImageSet &images);

/// The width of each character, `columns` to a line.
QString listWidths(const Font &font, int columns);

} // namespace edip
