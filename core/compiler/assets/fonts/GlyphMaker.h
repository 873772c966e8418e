#pragma once

#include "formats/fonts/Typeface.h"
#include "formats/pictures/ImageSet.h"

#include <map>
#include <string>

namespace edip {

enum class DigitWidths {
    Own,
    Equal, ///< Each lies in the middle of the widest one's cell, so that a number stands still.
};

/// Renders characters into the cells of a display's font, each from the first typeface that has it.
class GlyphMaker
{
public:
    /// At the size whose lines have this height, so that no character changes the others.
    static GlyphMaker forLines(std::vector<Typeface> faces, int height, Shading shading);

    /// With the first one's own pixels, in the middle of `height`. That is 0 for its own.
    static Result<GlyphMaker> forBitmapFont(std::vector<Typeface> faces, int height,
                                            Shading shading);

    /// As large as lets the ink of these characters fit the height.
    static Result<GlyphMaker> forInk(std::vector<Typeface> faces, const std::u32string &characters,
                                     int height, Shading shading);

    /// With the capitals, the baseline and any fixed width of this font.
    static GlyphMaker matching(std::vector<Typeface> faces, const Font &font);

    /// Takes these as they are, in place of a typeface's glyphs. For a monospaced font.
    void preferDrawings(std::map<char32_t, Raster> drawings) { m_drawings = std::move(drawings); }

    void makeDigitsEqual();

    bool has(char32_t character) const;
    int height() const { return m_height; }

    /// The first typeface's box for a character that none has. One that is too tall is squeezed.
    Result<Raster> cell(char32_t character) const;

    /// From a built-in typeface for its script if none of the font's own has it.
    bool has(const Cluster &cluster) const { return faceFor(cluster) != nullptr; }

    /// It touches the sides on which it joins others. The font must have it.
    Result<Raster> cell(const Cluster &cluster) const;

private:
    struct Extent {
        int above = 0;
        int below = 0; ///< Negative if all ink is above the baseline.

        int height() const { return above + below; }
    };

    GlyphMaker(std::vector<Typeface> faces, int height, Shading shading);
    const Typeface &faceFor(char32_t character) const;
    const Typeface *faceFor(const Cluster &cluster) const;
    void drawConnector(Raster &cell, const Cluster &cluster, int from, int to) const;
    Extent inkExtent(std::u32string_view characters) const;

    std::vector<Typeface> m_faces;
    mutable std::vector<Typeface> m_scriptFaces; ///< The built-in ones that clusters have needed.
    std::map<char32_t, Raster> m_drawings;
    int m_height;
    Shading m_shading;
    int m_em;
    int m_baseline = 0;
    int m_digitWidth = 0;
    int m_pitch = 0; ///< Of a monospaced font.
};

} // namespace edip
