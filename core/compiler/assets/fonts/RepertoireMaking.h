#pragma once

#include "compiler/assets/fonts/GlyphMaker.h"
#include "compiler/assets/fonts/Repertoire.h"
#include "compiler/assets/fonts/WinFont.h"
#include "formats/fonts/InstalledFonts.h"

namespace edip {

struct SmoothColours {
    QRgb ink = 0;
    QRgb background = 0;
};

struct TypefaceFile {
    LoadedFile file;
    QString face; ///< Empty for the file's first.
};

/// The arguments of a `Font:` line that names a typeface.
struct OutlineRequest {
    std::vector<TypefaceFile> files;
    int height = 0; ///< 0 is a bitmap font's own.
    std::optional<SmoothColours> colours;
    std::optional<std::u32string> onlyCharacters;
    DigitWidths digitWidths = DigitWidths::Own;
};

/// Where a font is to be stored.
struct FontTarget {
    const Model *model = nullptr;
    RunLengthCoding coding = RunLengthCoding::WhereShorter;
};

Result<SharedRepertoire> makeRepertoire(const FontTarget &target, const OutlineRequest &request);
Result<SharedRepertoire> makeRepertoire(const FontTarget &target, const WinFontRequest &request,
                                        const InstalledFont &font);

/// Of an FXT or G16 font. A stand-in takes further characters from the stock typefaces.
SharedRepertoire makeRepertoire(const FontTarget &target, const SharedAsset &font);

} // namespace edip
