#include "session/readback/FontReader.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/pictures/PictureFile.h"

namespace edip {
namespace {

using enum CommandId;

// On a colour model: entries of the palette. The backdrop is a colour that no glyph is likely to
// have.
constexpr int BlackEntry = 1;
constexpr int WhiteEntry = 8;
constexpr int BackdropEntry = 32;
constexpr QRgb BackdropColour = 0x18E4A8;

// On the eDIP240.
constexpr int SetMode = 1;
constexpr int InvertingMode = 3;
constexpr int InvertedMode = 5;

std::vector<int> drawableCodes()
{
    std::vector<int> codes;
    for (int code = 1; code <= 255; ++code) {
        if (code != '\n' && code != '\r')
            codes.push_back(code);
    }
    return codes;
}

} // namespace

QByteArray FontReader::clear(const QRect &area) const
{
    return !m_pad.model().hasColour()
               ? m_pad.command(ClearArea, {area.left(), area.top(), area.right(), area.bottom()})
               : m_pad.command(FillAreaWithColour, {area.left(), area.top(), area.right(),
                                                    area.bottom(), BackdropEntry});
}

QByteArray FontReader::inkSettings() const
{
    return m_pad.command(SetTextMode, {SetMode})
           + m_pad.command(SetTextColours, {WhiteEntry, BlackEntry});
}

QByteArray FontReader::escaped(int code) const
{
    const QByteArrayView special = m_pad.model().hasFlashing ? "|\\~@" : "|\\";
    return special.contains(static_cast<char>(code)) ? bytesOf({'\\', code}) : bytesOf({code});
}

QByteArray FontReader::drawGlyph(int code, QPoint position) const
{
    return m_pad.command(DrawTextLeft, {position.x(), position.y()}, escaped(code));
}

/// Covers the glyph's whole cell, which is as wide as its advance.
QByteArray FontReader::drawCell(int code, QPoint position) const
{
    const QByteArray glyph = drawGlyph(code, position);
    return !m_pad.model().hasColour() ? m_pad.command(SetTextMode, {InvertedMode}) + glyph
                                            + m_pad.command(SetTextMode, {SetMode}) + glyph
                                      : glyph;
}

/// Up to the last pixel that is drawn.
int FontReader::inkLength(std::span<const Pixel> pixels) const
{
    const Pixel blank = m_pad.model().hasColour() ? toRgb565(BackdropColour) : 0;
    while (!pixels.empty() && pixels.back() == blank)
        pixels = pixels.first(pixels.size() - 1);
    return static_cast<int>(pixels.size());
}

/// Selects the font. For a missing one, a display may keep the font before or take that of its ROM.
/// The lines of a long sample invert each other, so that one strip shows a change in any glyph.
Result<Raster> FontReader::sampleOf(int number, SampleLength length)
{
    constexpr int InALine = 30;
    const std::vector<int> codes =
        length == SampleLength::Long ? drawableCodes() : std::vector<int>{'0', 'A'};
    const QRect area(0, 0, 8 * std::min(InALine, static_cast<int>(codes.size())), 9);
    QByteArrayList commands = {
        m_pad.command(DefineColour, {BackdropEntry, qRed(BackdropColour), qGreen(BackdropColour),
                                     qBlue(BackdropColour)}),
        m_pad.command(SetTextMode, {InvertingMode}),
        m_pad.command(SetTextColours, {0, 0}),
        m_pad.command(SetTextFont, {0}),
        m_pad.command(SetTextFont, {number}),
        clear(area)};
    QByteArrayList lines((std::ssize(codes) + InALine - 1) / InALine);
    for (int i = 0; const int code : codes)
        lines[i++ / InALine] += escaped(code);
    for (const QByteArray &line : lines)
        commands.append(m_pad.command(DrawTextLeft, {0, 0}, line));
    return m_pad.draw(commands, area);
}

Result<bool> FontReader::select(int number)
{
    // Long samples of all the numbers of a colour model would take minutes.
    constexpr int LastCommonNumber = 15;
    const SampleLength length =
        number <= LastCommonNumber ? SampleLength::Long : SampleLength::Short;
    const Result<Raster> rom =
        m_romSamples.contains(length) ? m_romSamples.at(length) : sampleOf(0, length);
    const Result<Raster> sample = rom ? sampleOf(number, length) : rom.failure();
    if (!sample)
        return sample.failure();
    m_romSamples[length] = *rom;
    return *sample != *rom;
}

Result<QSize> FontReader::measureLargestCell()
{
    const QSize screen = m_pad.model().size;
    QByteArrayList commands = {inkSettings(), clear({{}, screen})};
    for (const int code : drawableCodes())
        commands.append(drawCell(code, {}));
    const Result<Raster> row = m_pad.draw(commands, {0, 0, screen.width(), 1});
    const Result<Raster> column = row ? m_pad.draw({}, {0, 0, 1, screen.height()}) : row.failure();
    if (!column)
        return column.failure();
    return QSize(inkLength(row->pixels()), inkLength(column->pixels()));
}

/// Each glyph starts one row lower than the one before, so each row shows the top of one cell.
Result<FontReader::Widths> FontReader::measureWidths(int largest)
{
    constexpr int RowsAtATime = 64;
    const std::vector<int> codes = drawableCodes();
    Widths widths;
    for (int first = 0; first < std::ssize(codes); first += RowsAtATime) {
        const int count = std::min(RowsAtATime, static_cast<int>(codes.size()) - first);
        QByteArrayList commands;
        for (int y = 0; y < count; ++y)
            commands << clear({0, y, largest, 1}) + drawCell(codes[first + y], {0, y});
        const Result<Raster> rows = m_pad.draw(commands, {0, 0, largest, count});
        if (!rows)
            return rows.failure();
        for (int y = 0; y < count; ++y) {
            if (const int width = inkLength(rows->row(y)); width > 0)
                widths[codes[first + y]] = width;
        }
    }
    return widths;
}

Result<ReadObject> FontReader::readGlyphs(const Widths &widths, int height)
{
    const int screenWidth = m_pad.model().size.width();
    const Pixel ink = m_pad.model().hasColour() ? 0xFFFF : 1;
    Font font{.firstNumber = widths.begin()->first};
    font.frames.resize(widths.rbegin()->first - font.firstNumber + 1);
    for (auto next = widths.begin(); next != widths.end();) {
        QByteArrayList commands = {clear({0, 0, screenWidth, height})};
        std::map<int, QRect> cells;
        int x = 0;
        for (; next != widths.end() && x + next->second <= screenWidth; x += next->second, ++next) {
            commands.append(drawGlyph(next->first, {x, 0}));
            cells[next->first] = {x, 0, next->second, height};
        }
        Result<Raster> strip = m_pad.draw(commands, {0, 0, x, height});
        if (!strip)
            return strip.failure();
        for (Pixel &pixel : strip->pixels()) {
            if (pixel != 0 && pixel != ink)
                return ReadObject{.remark =
                                      Tr::tr("it has colours of its own, and is not rescued")};
            pixel = pixel == ink ? 1 : 0;
        }
        for (const auto &[code, cell] : cells)
            font.frames[code - font.firstNumber].pixels = strip->copy(cell);
    }
    return ReadObject{font};
}

Result<ReadObject> FontReader::read(int number)
{
    const Result<bool> exists = select(number);
    if (!exists || !*exists)
        return exists ? Result<ReadObject>(ReadObject()) : exists.failure();
    const Result<QSize> cell = measureLargestCell();
    const Result<Widths> widths = !cell             ? Result<Widths>(cell.failure())
                                  : cell->isEmpty() ? Widths()
                                                    : measureWidths(cell->width());
    if (!widths || widths->empty())
        return widths ? Result<ReadObject>(ReadObject()) : widths.failure();

    Result<ReadObject> found = readGlyphs(*widths, cell->height());
    const QSize screen = m_pad.model().size;
    if (found && found->images
        && (cell->width() == screen.width() || cell->height() == screen.height()))
        found->remark = Tr::tr("it reaches the edge of the screen, and may be cut off there");
    return found;
}

} // namespace edip
