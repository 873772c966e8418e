#pragma once

#include "compiler/assets/fonts/FontLegend.h"
#include "compiler/assets/fonts/GlyphMaker.h"

namespace edip {

/// The arguments of `WinFont:`.
struct WinFontRequest {
    QString family;

    /// A Windows character set. If negative, `characters` are Unicode, and get consecutive codes
    /// from minus this on.
    int script = 0;
    TypefaceStyle style;
    std::vector<int> characters;
    int height = 0;
};

struct WinFontScript {
    int number;
    const char *name;
    const char *codePage;
};

std::span<const WinFontScript> winFontScripts();

struct RenderedWinFont {
    Font font;
    FontLegend legend;
    GlyphMaker maker; ///< For further characters of the same size.
};

/// As large as lets the ink of the chosen characters fit the height.
Result<RenderedWinFont> renderWinFont(const WinFontRequest &request, Typeface typeface);

/// Such as "Arial_ANSI_N_32-127_48", for the names of exported files.
QString winFontName(const WinFontRequest &request, const Font &font);

} // namespace edip
