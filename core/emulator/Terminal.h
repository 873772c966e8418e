#pragma once

#include "formats/Raster.h"

namespace edip {

/// The text layer that takes every byte outside a command.
class Terminal
{
public:
    explicit Terminal(QSize screenSize);

    void print(QByteArrayView text);

    /// Counted from (0, 0); kept inside the screen.
    void moveCursor(QPoint cell);
    void saveCursor() { m_savedCursor = m_cursor; }
    void restoreCursor() { m_cursor = m_savedCursor; }
    void showCursor(bool isShown) { m_showsCursor = isShown; }
    void setEnabled(bool isEnabled) { m_isEnabled = isEnabled; }

    /// Lays the text and the cursor over the cells of the graphics layer.
    void drawOver(Raster &cells) const;

private:
    void put(char character);
    void feedLine();

    Raster m_codes; ///< One character code for each cell.
    QPoint m_cursor;
    QPoint m_savedCursor;
    bool m_showsCursor = true;
    bool m_isEnabled = true;
};

} // namespace edip
