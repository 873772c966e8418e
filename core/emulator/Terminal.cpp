#include "emulator/Terminal.h"

#include "emulator/drawing/Painter.h"
#include "formats/TerminalFont.h"

#include <algorithm>

namespace edip {
namespace {

constexpr int CellSide = 8;

} // namespace

Terminal::Terminal(QSize screenSize)
    : m_codes({screenSize.width() / CellSide, screenSize.height() / CellSide})
{}

void Terminal::print(QByteArrayView text)
{
    if (!m_isEnabled)
        return;
    for (const char character : text) {
        switch (character) {
        case '\f':
            m_codes = Raster(m_codes.size());
            m_cursor = {};
            break;
        case '\r': m_cursor.setX(0); break;
        case '\n': feedLine(); break;
        default: put(character); break;
        }
    }
}

void Terminal::put(char character)
{
    const auto code = static_cast<std::uint8_t>(character);
    if (code < ' ')
        return;
    // Wrapping only now lets a full line be followed by CR LF without leaving an empty one.
    if (m_cursor.x() >= m_codes.width()) {
        m_cursor.setX(0);
        feedLine();
    }
    m_codes.set(m_cursor.x(), m_cursor.y(), code);
    ++m_cursor.rx();
}

void Terminal::feedLine()
{
    if (m_cursor.y() + 1 < m_codes.height()) {
        ++m_cursor.ry();
        return;
    }
    Raster scrolled(m_codes.size());
    scrolled.paste({0, -1}, m_codes);
    m_codes = std::move(scrolled);
}

void Terminal::moveCursor(QPoint cell)
{
    m_cursor = {std::clamp(cell.x(), 0, m_codes.width() - 1),
                std::clamp(cell.y(), 0, m_codes.height() - 1)};
}

void Terminal::drawOver(Raster &cells) const
{
    if (!m_isEnabled)
        return;
    Painter painter(cells);
    for (int line = 0; line < m_codes.height(); ++line) {
        for (int column = 0; column < m_codes.width(); ++column) {
            if (const Frame *glyph = terminalFont().frame(m_codes.at(column, line))) {
                painter.drawBitmap(glyph->pixels, {QPoint(column, line) * CellSide}, {1, 1},
                                   inksFor(LinkMode::Set));
            }
        }
    }
    if (m_showsCursor) {
        const QPoint cell(std::min(m_cursor.x(), m_codes.width() - 1), m_cursor.y());
        painter.fill({cell * CellSide, QSize(CellSide, CellSide)}, Ink::toggling(FlashBit));
    }
}

} // namespace edip
