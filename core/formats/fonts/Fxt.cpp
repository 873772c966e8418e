#include "formats/fonts/Fxt.h"

#include "device/Tr.h"
#include "formats/TextFile.h"

#include <map>

namespace edip {
namespace {

constexpr int MaxGlyphSide = 1024;

struct WrittenGlyph {
    int line = 0;
    QList<QStringView> rows;
};

using WrittenGlyphs = std::map<int, WrittenGlyph>;

Failure failureAt(int line, const QString &reason)
{
    return {Tr::tr("line %1: %2").arg(line).arg(reason)};
}

bool isPixel(QChar c)
{
    return c == '#' || c == '.';
}

Result<WrittenGlyphs> collectGlyphs(QStringView text)
{
    // Twice what the most and the tallest glyphs need.
    constexpr int MaxLines = 2 * 256 * MaxGlyphSide;
    if (std::max(text.count('\n'), text.count('\r')) > MaxLines)
        return Failure{Tr::tr("the font has more than %1 lines").arg(MaxLines)};

    WrittenGlyphs glyphs;
    WrittenGlyph *current = nullptr;
    int number = 0;
    for (QStringView line : splitLines(text)) {
        ++number;
        line = line.trimmed();
        if (line.isEmpty() || line.front() == ';' || line.front() == DosEndOfFile)
            continue;

        if (line.front().isDigit()) {
            const auto end = std::ranges::find_if_not(line, [](QChar c) { return c.isDigit(); });
            bool isNumber = false;
            const int code = QStringView(line.begin(), end).toInt(&isNumber);
            if (!isNumber || code > 255)
                return failureAt(number, Tr::tr("a character code must be 0..255"));
            current = &(glyphs[code] = {number, {}});
            continue;
        }

        if (const qsizetype comment = line.indexOf(';'); comment >= 0)
            line = line.first(comment).trimmed();
        if (!current || !std::ranges::all_of(line, isPixel))
            return failureAt(number, Tr::tr("expected a character code or a row of '#' and '.'"));
        if (!current->rows.isEmpty() && line.size() != current->rows.front().size()) {
            return failureAt(number, Tr::tr("this row has %n pixels, but the glyph's first has %1",
                                            nullptr, int(line.size()))
                                         .arg(current->rows.front().size()));
        }
        if (line.size() > MaxGlyphSide || current->rows.size() >= MaxGlyphSide)
            return failureAt(number, Tr::tr("the glyph exceeds %1 pixels").arg(MaxGlyphSide));
        current->rows.append(line);
    }
    std::erase_if(glyphs, [](const auto &entry) { return entry.second.rows.isEmpty(); });
    return glyphs;
}

Raster rasterOf(const QList<QStringView> &rows)
{
    Raster raster(QSize(rows.front().size(), rows.size()));
    for (int y = 0; y < raster.height(); ++y) {
        for (int x = 0; x < raster.width(); ++x)
            raster.set(x, y, rows[y][x] == '#');
    }
    return raster;
}

} // namespace

Result<Font> decodeFxt(QStringView text)
{
    const Result<WrittenGlyphs> glyphs = collectGlyphs(text);
    if (!glyphs)
        return glyphs.failure();
    if (glyphs->empty())
        return Failure{Tr::tr("the font has no glyphs")};

    Font font;
    font.firstNumber = glyphs->begin()->first;
    font.frames.resize(glyphs->rbegin()->first - font.firstNumber + 1);
    const qsizetype height = glyphs->begin()->second.rows.size();
    for (const auto &[code, glyph] : *glyphs) {
        if (glyph.rows.size() != height) {
            return failureAt(glyph.line, Tr::tr("glyph %1 has %n rows, but the first has %2",
                                                nullptr, int(glyph.rows.size()))
                                             .arg(code)
                                             .arg(height));
        }
        font.frames[code - font.firstNumber].pixels = rasterOf(glyph.rows);
    }
    return font;
}

QString fxtRemark(const QString &text, const QString &name)
{
    for (qsizetype at = text.indexOf(';'); at >= 0; at = text.indexOf(';', at + 1)) {
        if (at > 0 && text[at - 1] != '\n')
            continue;
        const QStringView line = QStringView(text).mid(at + 1, text.indexOf('\n', at) - at - 1);
        const qsizetype colon = line.indexOf(':');
        if (colon < 0 || line.first(colon).trimmed().compare(name, Qt::CaseInsensitive) != 0)
            continue;
        if (const QString value = line.sliced(colon + 1).toString().simplified(); !value.isEmpty())
            return value.section(' ', 0, 0);
    }
    return {};
}

QByteArray encodeFxt(const Font &font)
{
    QString text = QString("; First Nr : %1\n; Last Nr  : %2\n; Typ      : %3\n"
                           "; width    : %4\n; height   : %5\n")
                       .arg(font.firstNumber)
                       .arg(font.lastNumber())
                       .arg(font.hasEqualWidths() ? "monospaced" : "proportional")
                       .arg(font.size().width())
                       .arg(font.size().height());
    for (int code = font.firstNumber; code <= font.lastNumber(); ++code) {
        const Frame *glyph = font.frame(code);
        if (!glyph)
            continue;
        text += QString::asprintf("\n%d $%02X", code, code);
        if (code >= ' ' && code <= '~')
            text += QString(" '") + QChar(code) + '\'';
        text += '\n';
        for (int y = 0; y < glyph->pixels.height(); ++y) {
            for (const Pixel pixel : glyph->pixels.row(y))
                text += pixel != 0 ? '#' : '.';
            text += '\n';
        }
    }
    return text.replace('\n', "\r\n").toLatin1();
}

} // namespace edip
