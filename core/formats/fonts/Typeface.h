#pragma once

#include "device/Result.h"
#include "formats/pictures/Raster.h"

#include <memory>

namespace edip {

/// A glyph cut down to its ink.
struct RenderedGlyph {
    Raster ink;
    int left = 0; ///< From the pen to the ink.
    int top = 0;  ///< From the baseline up to the ink's first row.
    int advance = 0;
};

struct TypefaceStyle {
    bool isBold = false;
    bool isItalic = false;

    bool operator==(const TypefaceStyle &) const = default;
};

/// An outline font file, rendered in black and white by FreeType.
class Typeface
{
public:
    static Result<Typeface> open(const QString &path);

    QString family() const;
    TypefaceStyle style() const;

    /// Whether the style's name says no more than regular, bold and italic.
    bool isOrdinaryCut() const;

    /// Makes up for what the file itself lacks of `style`.
    void imitate(TypefaceStyle style) { m_wantedStyle = style; }

    bool hasGlyph(char32_t character) const;

    /// `em` is the size in pixels; a smaller width than height condenses the glyph.
    RenderedGlyph render(char32_t character, QSize em) const;

private:
    struct Handles;
    unsigned glyphIndex(char32_t character) const;

    std::shared_ptr<Handles> m_handles;
    TypefaceStyle m_wantedStyle;
};

} // namespace edip
