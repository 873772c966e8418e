#include "formats/fonts/Typeface.h"

#include "device/Tr.h"
#include "formats/TextFile.h"

#include <QFile>
#include <QRegularExpression>
#include <QStringDecoder>

#include <freetype/freetype.h>
#include <freetype/ftsynth.h>

namespace edip {

struct Typeface::Handles {
    Handles() { FT_Init_FreeType(&library); }
    ~Handles() { FT_Done_FreeType(library); }
    Q_DISABLE_COPY_MOVE(Handles)

    FT_Library library = nullptr;
    FT_Face face = nullptr; ///< Goes with the library.
};

namespace {

QRect inkBounds(const Raster &raster)
{
    QRect bounds;
    for (int y = 0; y < raster.height(); ++y) {
        for (int x = 0; x < raster.width(); ++x) {
            if (raster.at(x, y) != 0)
                bounds |= QRect(x, y, 1, 1);
        }
    }
    return bounds;
}

} // namespace

Result<Typeface> Typeface::open(const QString &path)
{
    Typeface typeface;
    typeface.m_handles = std::make_shared<Handles>();
    FT_Face &face = typeface.m_handles->face;
    if (FT_New_Face(typeface.m_handles->library, QFile::encodeName(path).constData(), 0, &face) != 0
        || !FT_IS_SCALABLE(face))
        return Failure{Tr::tr("cannot read the font %1").arg(path)};
    if (!face->charmap)
        FT_Select_Charmap(face, FT_ENCODING_MS_SYMBOL);
    return typeface;
}

QString Typeface::family() const
{
    return QString::fromUtf8(m_handles->face->family_name);
}

TypefaceStyle Typeface::style() const
{
    const FT_Long flags = m_handles->face->style_flags;
    return {(flags & FT_STYLE_FLAG_BOLD) != 0, (flags & FT_STYLE_FLAG_ITALIC) != 0};
}

bool Typeface::isOrdinaryCut() const
{
    static const QRegularExpression ordinary("^(Regular|Book|Roman|Bold|Italic|Oblique| )*$");
    return ordinary.match(QString::fromUtf8(m_handles->face->style_name)).hasMatch();
}

unsigned Typeface::glyphIndex(char32_t character) const
{
    // Symbol fonts keep their 256 characters in this private block.
    constexpr char32_t SymbolBlock = 0xF000;
    const unsigned index = FT_Get_Char_Index(m_handles->face, character);
    return index != 0 || character > 0xFF
               ? index
               : FT_Get_Char_Index(m_handles->face, SymbolBlock + character);
}

bool Typeface::hasGlyph(char32_t character) const
{
    return glyphIndex(character) != 0;
}

RenderedGlyph Typeface::render(char32_t character, QSize em) const
{
    FT_Face face = m_handles->face;
    if (FT_Set_Pixel_Sizes(face, em.width(), em.height()) != 0
        || FT_Load_Glyph(face, glyphIndex(character), FT_LOAD_TARGET_MONO | FT_LOAD_NO_BITMAP)
               != 0) {
        return {};
    }
    FT_GlyphSlot slot = face->glyph;
    if (m_wantedStyle.isBold && !style().isBold)
        FT_GlyphSlot_Embolden(slot);
    if (m_wantedStyle.isItalic && !style().isItalic)
        FT_GlyphSlot_Oblique(slot);
    if (FT_Render_Glyph(slot, FT_RENDER_MODE_MONO) != 0)
        return {};

    // With the padding of each row, which holds no ink.
    const FT_Bitmap &bitmap = slot->bitmap;
    const QSize size(8 * bitmap.pitch, static_cast<int>(bitmap.rows));
    const Raster padded =
        unpackRows({bitmap.buffer, qsizetype(bitmap.pitch) * size.height()}, size, 1);
    const QRect ink = inkBounds(padded);
    return {padded.copy(ink), slot->bitmap_left + ink.left(), slot->bitmap_top - ink.top(),
            static_cast<int>((slot->advance.x + 32) / 64)};
}

} // namespace edip
