#include "formats/fonts/Typeface.h"

#include "device/Tr.h"
#include "formats/fonts/BitmapFont.h"
#include "formats/fonts/Sfnt.h"
#include "formats/fonts/TypefaceHandles.h"

#include <QFile>
#include <QRegularExpression>
#include <QStringDecoder>

#include <freetype/freetype.h>
#include <freetype/ftbdf.h>
#include <freetype/ftmm.h>
#include <freetype/ftoutln.h>
#include <freetype/ftsnames.h>
#include <freetype/ftsynth.h>
#include <freetype/ttnameid.h>

namespace edip {

namespace {

bool isOutsized(const FT_Outline &outline, int em)
{
    constexpr FT_Pos WidestInEms = 12;
    constexpr FT_Pos HighestInEms = 4;
    FT_BBox box;
    FT_Outline_Get_CBox(&outline, &box);
    return std::max(box.xMax, -box.xMin) / 64 > WidestInEms * em
           || std::max(box.yMax, -box.yMin) / 64 > HighestInEms * em;
}

/// Where a face lies on each axis of its variable font. Empty for another font.
QList<FT_Fixed> variationOf(FT_Library library, FT_Face face)
{
    FT_MM_Var *axes = nullptr;
    if (FT_Get_MM_Var(face, &axes) != 0)
        return {};
    QList<FT_Fixed> place;
    const FT_Long style = face->face_index >> 16;
    for (FT_UInt i = 0; i < axes->num_axis && style <= FT_Long(axes->num_namedstyles); ++i)
        place.append(style == 0 ? axes->axis[i].def : axes->namedstyle[style - 1].coords[i]);
    FT_Done_MM_Var(library, axes);
    return place;
}

bool meansRegular(const QString &style)
{
    return style == "Regular" || style == "Book" || style == "Normal" || style == "Roman";
}

Raster inkOf(const FT_Bitmap &bitmap, Shading shading)
{
    const int depth = bitmap.pixel_mode == FT_PIXEL_MODE_MONO ? 1 : 8;

    // With the padding of each row, which holds no ink.
    const QSize size(8 / depth * bitmap.pitch, static_cast<int>(bitmap.rows));
    Raster ink = unpackRows({bitmap.buffer, qsizetype(bitmap.pitch) * size.height()}, size, depth);
    const int most = shading == Shading::Smooth ? FullInk : 1;
    for (Pixel &pixel : ink.pixels())
        pixel = depth == 1 ? pixel * most : (pixel * most + 127) / 255;
    return ink;
}

} // namespace

Result<Typeface> Typeface::load(const QString &path, const QByteArray &file, int face)
{
    Typeface typeface;
    typeface.m_handles = std::make_shared<Handles>();
    Handles &handles = *typeface.m_handles;
    handles.path = path;
    handles.file = file;
    const FT_Error error =
        file.isEmpty()
            ? FT_New_Face(handles.library, QFile::encodeName(path).constData(), face, &handles.face)
            : FT_New_Memory_Face(handles.library,
                                 reinterpret_cast<const FT_Byte *>(file.constData()), file.size(),
                                 face, &handles.face);
    if (error != 0 || (!FT_IS_SCALABLE(handles.face) && !FT_HAS_FIXED_SIZES(handles.face)))
        return Failure{Tr::tr("the font is damaged, or of an unknown kind")};
    if (!handles.face->charmap && FT_Select_Charmap(handles.face, FT_ENCODING_MS_SYMBOL) != 0
        && !FT_IS_SCALABLE(handles.face) && handles.face->num_charmaps > 0)
        FT_Set_Charmap(handles.face, handles.face->charmaps[0]);
    return typeface;
}

QString Typeface::outline(char32_t character, double em) const
{
    FT_Face face = m_handles->face;
    if (FT_Load_Glyph(face, glyphIndex(character), FT_LOAD_NO_SCALE) != 0
        || face->glyph->format != FT_GLYPH_FORMAT_OUTLINE)
        return {};
    struct Path {
        static int add(void *user, char letter, std::initializer_list<const FT_Vector *> points)
        {
            Path &path = *static_cast<Path *>(user);
            path.data += QLatin1Char(letter);
            for (const FT_Vector *point : points) {
                for (const double value :
                     {double(point->x) * path.scale, path.em - double(point->y) * path.scale})
                    path.data += QString::number(qRound(100 * value) / 100.0) + ' ';
            }
            return 0;
        }

        double em;
        double scale;
        QString data;
    };
    using Point = const FT_Vector *;
    const FT_Outline_Funcs steps = {[](Point to, void *user) { return Path::add(user, 'M', {to}); },
                                    [](Point to, void *user) { return Path::add(user, 'L', {to}); },
                                    [](Point bend, Point to, void *user) {
                                        return Path::add(user, 'Q', {bend, to});
                                    },
                                    [](Point one, Point two, Point to, void *user) {
                                        return Path::add(user, 'C', {one, two, to});
                                    }};
    Path path{em, em / face->units_per_EM};
    FT_Outline_Decompose(&face->glyph->outline, &steps, &path);
    return path.data.trimmed();
}

Result<Typeface> Typeface::open(const QString &path, int face)
{
    Result<Typeface> typeface = load(path, {}, face);
    return typeface ? std::move(typeface) : Failure{Tr::tr("cannot read the font %1").arg(path)};
}

Result<Typeface> Typeface::loadBitmapFont(const QByteArray &file)
{
    constexpr int TallestFont = 255;
    const Result<QByteArray> plain = plainBitmapFont(file);
    Result<Typeface> typeface = plain ? load({}, *plain, 0) : plain.failure();
    if (!typeface)
        return typeface;
    FT_Face face = typeface->m_handles->face;
    const int height = typeface->pixelHeights().value(0);
    if (height < 1 || height > TallestFont || FT_Select_Size(face, 0) != 0)
        return Failure{
            Tr::tr("the font is %1 pixels high; expected 1 to %2").arg(height).arg(TallestFont)};

    const char *encoding = nullptr;
    const char *registry = nullptr;
    FT_Get_BDF_Charset_ID(face, &encoding, &registry);
    const bool isUnicode = face->charmap && face->charmap->encoding == FT_ENCODING_UNICODE;
    if (isUnicode || qstrlen(registry) == 0 || qstricmp(encoding, "FontSpecific") == 0
        || qstricmp(registry, "FontSpecific") == 0)
        return typeface;
    typeface->m_handles->codePage = charactersOf(codePageOfCharset(registry, encoding).constData());
    if (typeface->m_handles->codePage.rbegin()->first < 0x80 && !typeface->hasGlyph('0')) {
        return Failure{Tr::tr("the font is in the character set %1-%2; expected ISO10646-1 or a "
                              "code page of one byte")
                           .arg(QString::fromLatin1(registry), QString::fromLatin1(encoding))};
    }
    return typeface;
}

Result<Typeface> Typeface::fromBytes(const QByteArray &file, const QString &faceName)
{
    if (!isSfnt(file) && isBitmapFont(file))
        return loadBitmapFont(file);
    if (const Status intact = checkSfnt(file); !intact)
        return intact.failure();
    Result<Typeface> first = load({}, file, 0);
    if (first && (!FT_IS_SCALABLE(first->m_handles->face) || !first->m_handles->face->charmap))
        return Failure{Tr::tr("the font has no outlines, or no table of its characters")};
    if (!first || faceName.isEmpty())
        return first;

    QStringList names;
    for (const int index : first->facesOfFile()) {
        Result<Typeface> face = load({}, file, index);
        if (!face)
            return face;
        const QStringList own =
            index > 0xFFFF ? QStringList{face->faceName(), face->fullName(), face->styleName()}
                           : QStringList{face->fullName()};
        if (own.contains(faceName.simplified(), Qt::CaseInsensitive))
            return face;
        names.append(own.front());
    }
    names.removeDuplicates();
    return Failure{Tr::tr("it has no face '%1'; expected %2").arg(faceName, names.join(", "))};
}

QList<int> Typeface::facesOfFile() const
{
    QList<int> indices;
    for (int index = 0; index < m_handles->face->num_faces && indices.size() < MaxFaces; ++index) {
        const Result<Typeface> face =
            index == 0 ? *this : load(m_handles->path, m_handles->file, index);
        const FT_Long namedStyles = face ? face->m_handles->face->style_flags >> 16 : -1;
        for (int style = 0; style <= namedStyles && indices.size() < MaxFaces; ++style)
            indices.append(style << 16 | index);
    }
    return indices;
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

QString Typeface::styleName() const
{
    return QString::fromUtf8(m_handles->face->style_name);
}

std::optional<Typeface>
Typeface::namedStyle(const std::function<bool(const Typeface &)> &isWanted) const
{
    FT_Face face = m_handles->face;
    for (int style = 1; style <= std::min<FT_Long>(face->style_flags >> 16, MaxFaces); ++style) {
        const Result<Typeface> each =
            load(m_handles->path, m_handles->file, style << 16 | (face->face_index & 0xFFFF));
        if (each && isWanted(*each))
            return *each;
    }
    return std::nullopt;
}

QString Typeface::unusualDefaultStyle() const
{
    const QList<FT_Fixed> own = variationOf(m_handles->library, m_handles->face);
    if (own.isEmpty() || m_handles->face->face_index > 0xFFFF)
        return {};
    const std::optional<Typeface> same = namedStyle([&own](const Typeface &each) {
        return variationOf(each.m_handles->library, each.m_handles->face) == own;
    });
    const QString style = same ? same->styleName() : styleName();
    return meansRegular(style) ? QString() : style;
}

QString Typeface::faceName() const
{
    // Its full name will not do: a family may be called after its default style, and then the
    // regular one has the same.
    if (m_handles->face->face_index > 0xFFFF)
        return family() + ' ' + styleName();
    const std::optional<Typeface> regular =
        unusualDefaultStyle().isEmpty()
            ? std::nullopt
            : namedStyle([](const Typeface &each) { return meansRegular(each.styleName()); });
    return regular                            ? regular->faceName()
           : m_handles->face->face_index == 0 ? QString()
                                              : fullName();
}

QString Typeface::fullName() const
{
    const QString style = styleName();
    return style.isEmpty() || style == "Regular" || style == "Book" ? family()
                                                                    : family() + ' ' + style;
}

QStringList Typeface::names() const
{
    FT_Face face = m_handles->face;
    QStringList names = {family(), fullName(), QString::fromUtf8(FT_Get_Postscript_Name(face))};

    // Windows makes a family of every style that is more than bold and italic.
    static const QRegularExpression ordinaryEnd("( (Regular|Italic|Oblique))+$");
    names.append(fullName().remove(ordinaryEnd));

    // The table of names speaks of a variable font's first style only.
    for (FT_UInt i = 0; !FT_IS_NAMED_INSTANCE(face) && i < FT_Get_Sfnt_Name_Count(face); ++i) {
        FT_SfntName name;
        if (FT_Get_Sfnt_Name(face, i, &name) == 0 && name.platform_id == TT_PLATFORM_MICROSOFT
            && (name.name_id == TT_NAME_ID_FONT_FAMILY || name.name_id == TT_NAME_ID_FULL_NAME
                || name.name_id == TT_NAME_ID_TYPOGRAPHIC_FAMILY)) {
            QStringDecoder decoder(QStringDecoder::Utf16BE);
            names.append(decoder(QByteArrayView(name.string, name.string_len)));
        }
    }
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

QList<int> Typeface::pixelHeights() const
{
    FT_Face face = m_handles->face;
    QList<int> heights;
    for (int i = 0; !FT_IS_SCALABLE(face) && i < face->num_fixed_sizes; ++i)
        heights.append(face->available_sizes[i].height);
    return heights;
}

double Typeface::ascent() const
{
    FT_Face face = m_handles->face;
    return FT_IS_SCALABLE(face)
               ? double(face->ascender) / face->units_per_EM
               : double(face->size->metrics.ascender) / 64 / pixelHeights().front();
}

double Typeface::descent() const
{
    FT_Face face = m_handles->face;
    return FT_IS_SCALABLE(face) ? -double(face->descender) / face->units_per_EM : 1 - ascent();
}

bool Typeface::isOrdinaryCut() const
{
    static const QRegularExpression ordinary("^(Regular|Book|Roman|Bold|Italic|Oblique| )*$");
    return ordinary.match(styleName()).hasMatch();
}

unsigned Typeface::glyphIndex(char32_t character) const
{
    if (!m_handles->codePage.empty()) {
        const std::optional<int> code = codeOf(m_handles->codePage, character);
        return code ? FT_Get_Char_Index(m_handles->face, *code) : 0;
    }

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

bool Typeface::selectSize(QSize em) const
{
    FT_Face face = m_handles->face;
    if (const QList<int> heights = pixelHeights(); !heights.isEmpty()) {
        const auto strike = std::ranges::min_element(
            heights, {}, [em](int height) { return strikeCost(height, em.height()); });
        return FT_Select_Size(face, static_cast<int>(strike - heights.begin())) == 0;
    }

    // A new size runs the font's hinting program again.
    if (std::exchange(m_handles->em, em) != em
        && FT_Set_Pixel_Sizes(face, em.width(), em.height()) != 0) {
        m_handles->em = {};
        return false;
    }
    return true;
}

RenderedGlyph Typeface::render(char32_t character, QSize em, Shading shading) const
{
    return selectSize(em) ? renderGlyph(glyphIndex(character), em, shading)
                          : RenderedGlyph{.isDamaged = true};
}

/// The size must be selected.
RenderedGlyph Typeface::renderGlyph(unsigned index, QSize em, Shading shading) const
{
    FT_GlyphSlot slot = m_handles->face->glyph;
    const bool isOutline = FT_IS_SCALABLE(m_handles->face);
    const FT_Int32 target =
        isOutline && shading == Shading::Smooth ? FT_LOAD_TARGET_LIGHT : FT_LOAD_TARGET_MONO;
    if (FT_Load_Glyph(m_handles->face, index, target | (isOutline ? FT_LOAD_NO_BITMAP : 0)) != 0
        || (isOutline && isOutsized(slot->outline, std::max(em.width(), em.height()) + 1)))
        return {.isDamaged = true};
    if (m_wantedStyle.isBold && !style().isBold)
        FT_GlyphSlot_Embolden(slot);
    if (m_wantedStyle.isItalic && !style().isItalic)
        FT_GlyphSlot_Oblique(slot);
    const FT_Render_Mode mode =
        shading == Shading::Smooth ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO;
    if (FT_Render_Glyph(slot, mode) != 0 || slot->bitmap.pixel_mode > FT_PIXEL_MODE_GRAY)
        return {.isDamaged = true};

    const Raster padded = inkOf(slot->bitmap, shading);
    const QRect ink = padded.inkBounds();
    return {padded.copy(ink), slot->bitmap_left + ink.left(), slot->bitmap_top - ink.top(),
            static_cast<int>((slot->advance.x + 32) / 64)};
}

int strikeCost(int strikeHeight, int wantedHeight)
{
    return strikeHeight <= wantedHeight ? wantedHeight - strikeHeight : strikeHeight;
}

} // namespace edip
