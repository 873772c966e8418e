#include "pixels/FxtRewriting.h"

#include <QRegularExpression>

namespace edip {
namespace {

struct FxtLine {
    QString text;
    QString end;
    bool isRemoved = false;
    QStringList following; ///< New lines.
};

/// The lines of one glyph.
struct FxtBlock {
    int code = 0;
    std::size_t heading = 0;
    std::vector<std::size_t> rows;

    std::size_t lastLine() const { return rows.empty() ? heading : rows.back(); }
};

QString fxtRowOf(const Raster &glyph, int y)
{
    QString row;
    for (const Pixel pixel : glyph.row(y))
        row += pixel != 0 ? '#' : '.';
    return row;
}

class FxtRewriter
{
public:
    /// The text must be one that decodeFxt() takes.
    explicit FxtRewriter(const QString &text)
    {
        static const QRegularExpression linePattern(R"(([^\r\n]*)(\r\n|\r|\n|\z))");
        static const QRegularExpression heading(R"(^\s*(\d+))");
        for (const QRegularExpressionMatch &line : linePattern.globalMatch(text)) {
            const QString content = line.captured(1).trimmed();
            if (const QRegularExpressionMatch code = heading.match(content); code.hasMatch())
                m_blocks.push_back({code.captured(1).toInt(), m_lines.size()});
            else if (content.startsWith('#') || content.startsWith('.'))
                m_blocks.back().rows.push_back(m_lines.size());
            m_lines.push_back({line.captured(1), line.captured(2)});
        }
    }

    /// Of a code that is written twice, the last one counts.
    void set(int code, const Raster &glyph)
    {
        const auto block = std::find_if(m_blocks.rbegin(), m_blocks.rend(),
                                        [code](const FxtBlock &each) { return each.code == code; });
        if (block == m_blocks.rend()) {
            add(code, glyph);
            return;
        }
        static const QRegularExpression pixels("[#.]+");
        for (int y = 0; y < std::max<int>(glyph.height(), block->rows.size()); ++y) {
            if (y >= std::ssize(block->rows)) {
                m_lines[block->lastLine()].following.append(fxtRowOf(glyph, y));
            } else if (FxtLine &line = m_lines[block->rows[y]]; y >= glyph.height()) {
                removeRow(line);
            } else {
                const QRegularExpressionMatch old = pixels.match(line.text);
                line.text.replace(old.capturedStart(), old.capturedLength(), fxtRowOf(glyph, y));
            }
        }
    }

    void remove(int code)
    {
        for (const FxtBlock &block : m_blocks) {
            if (block.code != code)
                continue;
            m_lines[block.heading].isRemoved = true;
            for (const std::size_t row : block.rows)
                removeRow(m_lines[row]);
            if (block.heading > 0 && m_lines[block.heading - 1].text.trimmed().isEmpty())
                m_lines[block.heading - 1].isRemoved = true;
        }
    }

    QString text() const
    {
        const QString lineEnd = m_lines.front().end; // A font has two lines at least.
        QString text;
        const auto append = [&](const QString &line, const QString &end) {
            if (!text.isEmpty() && !text.endsWith('\n') && !text.endsWith('\r'))
                text += lineEnd;
            text += line + end;
        };
        for (const QString &added : m_leading)
            append(added, lineEnd);
        for (const FxtLine &line : m_lines) {
            if (!line.isRemoved && !(line.text + line.end).isEmpty())
                append(line.text, line.end);
            for (const QString &added : line.following)
                append(added, lineEnd);
        }
        return text;
    }

private:
    /// After the glyph with the next lower code. Glyphs must be set in the order of their codes.
    void add(int code, const Raster &glyph)
    {
        QStringList lines = {QString::asprintf("%d $%02X", code, code)};
        if (code >= ' ' && code <= '~')
            lines.front() += QString(" '") + QChar(code) + '\'';
        for (int y = 0; y < glyph.height(); ++y)
            lines.append(fxtRowOf(glyph, y));

        const FxtBlock *lower = nullptr;
        for (const FxtBlock &block : m_blocks) {
            if (block.code < code && (!lower || block.code >= lower->code))
                lower = &block;
        }
        const std::size_t first = m_blocks.front().heading;
        if (lower)
            m_lines[lower->lastLine()].following << QString() << lines;
        else
            (first > 0 ? m_lines[first - 1].following : m_leading) << lines << QString();
    }

    static void removeRow(FxtLine &line)
    {
        const qsizetype comment = line.text.indexOf(';');
        line.isRemoved = comment < 0;
        line.text = line.text.mid(std::max<qsizetype>(comment, 0));
    }

    QStringList m_leading; ///< New lines before the first.
    std::vector<FxtLine> m_lines;
    std::vector<FxtBlock> m_blocks;
};

} // namespace

GlyphsByCode glyphsByCode(const Font &font)
{
    GlyphsByCode glyphs;
    for (int code = font.firstNumber; code <= font.lastNumber(); ++code) {
        if (const Frame *glyph = font.frame(code))
            glyphs[code] = glyph->pixels;
    }
    return glyphs;
}

QString rewriteFxt(const QString &text, const GlyphsByCode &before, const GlyphsByCode &after)
{
    FxtRewriter rewriter(text);
    for (const auto &[code, glyph] : before) {
        if (!after.contains(code))
            rewriter.remove(code);
    }
    for (const auto &[code, glyph] : after) {
        if (!before.contains(code) || before.at(code) != glyph)
            rewriter.set(code, glyph);
    }
    return rewriter.text();
}

} // namespace edip
