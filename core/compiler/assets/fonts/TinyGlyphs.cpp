#include "compiler/assets/fonts/TinyGlyphs.h"

#include "compiler/sources/StockLibrary.h"

#include <QResource>
#include <QStringList>

namespace edip {

/// Each paragraph but the first has a line of characters, and their drawings below.
std::map<char32_t, Raster> tinyGlyphs()
{
    QString sheet =
        QString::fromUtf8(QResource(stockLibraryFolder() + "/tiny_glyphs.txt").uncompressedData());
    std::map<char32_t, Raster> glyphs;
    for (const QString &paragraph : sheet.remove('\r').split("\n\n").mid(1)) {
        const QStringList lines = paragraph.split('\n');
        for (int left = 0; left < lines.front().size(); left += TinyGlyphSize.width() + 1) {
            Raster &glyph = glyphs[lines.front()[left].unicode()] = Raster(TinyGlyphSize);
            for (int y = 0; y < glyph.height(); ++y) {
                for (int x = 0; x < glyph.width(); ++x)
                    glyph.set(x, y, lines[1 + y][left + x] == '#');
            }
        }
    }
    return glyphs;
}

} // namespace edip
