#pragma once

// Only for the files that implement Typeface.

#include "formats/fonts/CodePages.h"
#include "formats/fonts/Typeface.h"

#include <freetype/freetype.h>

struct hb_font_t;

namespace edip {

struct Typeface::Handles {
    Handles() { FT_Init_FreeType(&library); }
    ~Handles()
    {
        shaper.reset();
        FT_Done_FreeType(library);
    }
    Q_DISABLE_COPY_MOVE(Handles)

    FT_Library library = nullptr;
    FT_Face face = nullptr; ///< Goes with the library.
    QString path;
    QByteArray file; ///< Empty if it is read from `path`.
    QSize em;
    CharactersByCode codePage;         ///< Of a BDF or PCF font that is not in Unicode.
    std::shared_ptr<hb_font_t> shaper; ///< Made for the first cluster.
};

} // namespace edip
