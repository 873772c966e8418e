#include "formats/fonts/Fh7.h"

#include "device/Bytes.h"
#include "device/Tr.h"

namespace edip {
namespace {

constexpr int HeaderBytes = 16;
constexpr int EntryBytes = 3;

} // namespace

Result<QByteArray> encodeFh7(const Font &font)
{
    const QSize size = font.size();
    if (size.width() > 255 || size.height() > 255) {
        return Failure{Tr::tr("the glyphs have %1x%2 pixels; the display takes at most 255x255")
                           .arg(size.width())
                           .arg(size.height())};
    }

    QByteArray table;
    QByteArray rows;
    for (const Frame &glyph : font.frames) {
        appendNumber(table, glyph.pixels.width(), 1);
        appendNumber(table, rows.size(), 2);
        rows += packRows(glyph.pixels, 1);
    }
    QByteArray header = "FH7"
                        + bytesOf({font.hasEqualWidths() ? 1 : 0, font.firstNumber,
                                   font.lastNumber(), size.width(), size.height()});
    appendNumber(header, HeaderBytes + table.size(), 2);
    return header.leftJustified(HeaderBytes, '\0') + table + rows;
}

Result<Font> decodeFh7(QByteArrayView bytes)
{
    const auto damaged = [] { return Failure{Tr::tr("the stored font is damaged")}; };
    if (bytes.size() < HeaderBytes || !bytes.startsWith("FH7"))
        return damaged();

    Font font;
    font.firstNumber = byteAt(bytes, 4);
    const int count = byteAt(bytes, 5) - font.firstNumber + 1;
    const int height = byteAt(bytes, 7);
    if (count < 1 || bytes.size() < HeaderBytes + count * EntryBytes)
        return damaged();

    for (int i = 0; i < count; ++i) {
        const int entry = HeaderBytes + i * EntryBytes;
        const int width = byteAt(bytes, entry);
        const int start = numberAt(bytes, 8, 2) + numberAt(bytes, entry + 1, 2);
        if (start + rowBytes(width, 1) * height > bytes.size())
            return damaged();
        font.frames.push_back(
            {width == 0 ? Raster() : unpackRows(bytes.sliced(start), {width, height}, 1)});
    }
    return font;
}

} // namespace edip
