#pragma once

#include "device/Result.h"
#include "formats/fonts/Cluster.h"
#include "formats/pictures/Raster.h"

#include <QStringList>

#include <functional>
#include <memory>

namespace edip {

/// A smooth glyph's pixels say how much of them is ink, from 0 to this.
constexpr int FullInk = 15;

enum class Shading { BlackAndWhite, Smooth };

/// A glyph cut down to its ink.
struct RenderedGlyph {
    Raster ink;
    int left = 0; ///< From the pen to the ink.
    int top = 0;  ///< From the baseline up to the ink's first row.
    int advance = 0;
    bool isDamaged = false; ///< It cannot be drawn, or is many times the size of a letter.
};

struct TypefaceStyle {
    bool isBold = false;
    bool isItalic = false;

    bool operator==(const TypefaceStyle &) const = default;
};

/// Orders the sizes of a bitmap font: the largest that fits is best, and then the smallest.
int strikeCost(int strikeHeight, int wantedHeight);

/// One face of a font file, rendered by FreeType. Copies share it, so they belong to one thread at
/// a time.
class Typeface
{
public:
    /// Any kind that FreeType reads. `face` is its index within the file.
    static Result<Typeface> open(const QString &path, int face = 0);

    /// The bytes of a TTF, OTF, TTC, BDF or PCF file, which are checked first. Without a name, its
    /// first face.
    static Result<Typeface> fromBytes(const QByteArray &file, const QString &faceName = {});

    /// Of a first face: the indices of all in its file, with a variable font's named styles.
    QList<int> facesOfFile() const;

    QString family() const;
    TypefaceStyle style() const;

    /// The family, and the style unless that is regular: "Inter Semi Bold".
    QString fullName() const;

    /// What fromBytes() is to be given for this face. Empty for a file's first face, unless that
    /// has an unusualDefaultStyle(); then it names the regular style, if there is one.
    QString faceName() const;

    /// Of a variable font without a named style: the one that it has by itself, unless regular.
    QString unusualDefaultStyle() const;

    /// By which systems know it, in all languages.
    QStringList names() const;

    /// Whether the style's name says no more than regular, bold and italic.
    bool isOrdinaryCut() const;

    /// Those that a bitmap font comes in; none for an outline font.
    QList<int> pixelHeights() const;

    // Of a line, from the baseline, as parts of the em, or of a bitmap font's height.
    double ascent() const;
    double descent() const;

    /// Makes up for what the file itself lacks of `style`.
    void imitate(TypefaceStyle style) { m_wantedStyle = style; }

    bool hasGlyph(char32_t character) const;
    bool hasGlyphs(const Cluster &cluster) const;

    /// `em` is the size in pixels; a smaller width than height condenses the glyph. A bitmap font
    /// takes its largest size up to that.
    RenderedGlyph render(char32_t character, QSize em,
                         Shading shading = Shading::BlackAndWhite) const;

    /// The same for the glyphs that HarfBuzz chooses, as one.
    RenderedGlyph render(const Cluster &cluster, QSize em, Shading shading) const;

    /// As the data of an SVG path, in a square of `em` units whose bottom is the baseline. Empty
    /// for a character without an outline.
    QString outline(char32_t character, double em) const;

private:
    struct Handles;
    static Result<Typeface> load(const QString &path, const QByteArray &file, int face);
    static Result<Typeface> loadBitmapFont(const QByteArray &file);
    QString styleName() const;
    std::optional<Typeface> namedStyle(const std::function<bool(const Typeface &)> &isWanted) const;
    unsigned glyphIndex(char32_t character) const;
    std::u32string charactersFor(const Cluster &cluster) const;
    bool selectSize(QSize em) const;
    RenderedGlyph renderGlyph(unsigned index, QSize em, Shading shading) const;

    std::shared_ptr<Handles> m_handles;
    TypefaceStyle m_wantedStyle;
};

} // namespace edip
