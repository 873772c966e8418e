#pragma once

#include "formats/fonts/CodePages.h"
#include "formats/pictures/ImageSet.h"

namespace edip {

/// Which character each glyph of a font shows. The display's formats do not tell.
struct FontLegend {
    enum class Certainty {
        Guessed, ///< Nothing in the file tells its code page.
        Likely,  ///< The code page is known, but glyphs may have been redrawn.
        Certain, ///< We have rendered it.
    };

    CharactersByCode characters;
    CharactersByCode boxes; ///< What the typeface lacks, so that its box for that is stored.
    Certainty certainty = Certainty::Certain;
    QString codePage; ///< Of a file.
    QString typeface; ///< Its name, or for a stand-in its file in the stock library.

    /// Whether to believe a code table that finds this character at this code.
    bool trustsTable(int code, char32_t character) const;
};

/// For an FXT or G16 font. Without a code page, it goes by where the accented letters are.
FontLegend legendOf(const Font &font, const QString &codePage = {});

} // namespace edip
