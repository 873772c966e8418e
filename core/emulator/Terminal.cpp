#include "emulator/Terminal.h"

#include "formats/fonts/TerminalFont.h"

#include <algorithm>

namespace edip {
namespace {

constexpr int GlyphSide = 8;

} // namespace

Terminal::Terminal(const Model &model, bool printsNul)
    : m_font(&terminalFont(model))
    , m_hasLayer(model.hasTerminalLayer)
    , m_firstPrintedCode(printsNul ? 0 : std::max(m_font->firstNumber, 1))
{
    setWindow({{0, 0}, model.size}, model.dialect == Dialect::Tft, model.size);
}

void Terminal::setWindow(const QRect &window, bool isTall, QSize screenSize)
{
    m_cellSize = {GlyphSide, isTall ? 2 * GlyphSide : GlyphSide};
    const QRect whole(0, 0, screenSize.width() / m_cellSize.width(),
                      screenSize.height() / m_cellSize.height());
    const QRect wanted(window.topLeft(), window.size().expandedTo({1, 1}));
    m_window = wanted.intersects(whole) ? wanted & whole : whole;
    m_cells.assign(m_hasLayer ? m_window.width() * m_window.height() : 0, {});
    m_cursor = {};
}

QRect Terminal::areaOf(const QRect &cells) const
{
    const QPoint first = m_window.topLeft() + cells.topLeft();
    return {first.x() * m_cellSize.width(), first.y() * m_cellSize.height(),
            cells.width() * m_cellSize.width(), cells.height() * m_cellSize.height()};
}

void Terminal::print(QByteArrayView text, const Painter &graphics)
{
    if (!m_isEnabled)
        return;
    for (const char character : text) {
        switch (character) {
        case '\f':
            clearLines(0, graphics);
            m_cursor = {};
            break;
        case '\r': m_cursor.setX(0); break;
        case '\n': feedLine(graphics); break;
        default: put(character, graphics); break;
        }
    }
}

void Terminal::put(char character, const Painter &graphics)
{
    const Cell cell{static_cast<std::uint8_t>(character), m_inks};
    if (cell.code < m_firstPrintedCode)
        return;
    // Wrapping only now lets a full line be followed by CR LF without leaving an empty one.
    if (m_cursor.x() >= m_window.width()) {
        m_cursor.setX(0);
        feedLine(graphics);
    }
    if (m_hasLayer)
        m_cells[m_cursor.y() * m_window.width() + m_cursor.x()] = cell;
    else
        drawCell(graphics, m_cursor, cell);
    ++m_cursor.rx();
}

void Terminal::feedLine(const Painter &graphics)
{
    if (m_cursor.y() + 1 < m_window.height()) {
        ++m_cursor.ry();
        return;
    }
    if (m_hasLayer)
        std::shift_left(m_cells.begin(), m_cells.end(), m_window.width());
    else
        graphics.copy(areaOf({0, 1, m_window.width(), m_window.height() - 1}),
                      areaOf({}).topLeft());
    clearLines(m_window.height() - 1, graphics);
}

void Terminal::clearLines(int first, const Painter &graphics)
{
    if (!m_hasLayer) {
        graphics.fill(areaOf({0, first, m_window.width(), m_window.height() - first}),
                      m_inks.background);
        return;
    }
    // Empty black cells let the graphics through; otherwise the layer would hide them from the
    // start.
    const Cell blank = m_inks.background == UnlitInk ? Cell() : Cell{' ', m_inks};
    std::fill(m_cells.begin() + first * m_window.width(), m_cells.end(), blank);
}

void Terminal::moveCursor(QPoint cell)
{
    m_cursor = {std::clamp(cell.x(), 0, m_window.width() - 1),
                std::clamp(cell.y(), 0, m_window.height() - 1)};
}

void Terminal::drawCell(const Painter &painter, QPoint position, Cell cell) const
{
    const QRect area = areaOf({position, QSize(1, 1)});
    if (const Frame *glyph = m_font->frame(cell.code))
        painter.drawImage(glyph->pixels, {area.topLeft()}, m_cellSize / GlyphSide,
                          {.twoColours = cell.inks});
    else
        painter.fill(area, cell.inks.background);
}

void Terminal::drawOver(Raster &picture, Ink cursorInk) const
{
    if (!m_isEnabled)
        return;
    const Painter painter(picture);
    for (int i = 0; i < std::ssize(m_cells); ++i)
        drawCell(painter, {i % m_window.width(), i / m_window.width()}, m_cells[i]);
    if (m_showsCursor)
        painter.fill(areaOf({std::min(m_cursor.x(), m_window.width() - 1), m_cursor.y(), 1, 1}),
                     cursorInk);
}

} // namespace edip
