#pragma once

#include "device/Model.h"
#include "emulator/drawing/Painter.h"

namespace edip {

/// Takes every byte outside a command. It is a layer of its own over the graphics, or, on the
/// smaller colour models, draws into them.
class Terminal
{
public:
    Terminal(const Model &model, bool printsNul);

    void print(QByteArrayView text, const Painter &graphics);

    /// `window` is in cells, which `isTall` makes 8x16 instead of 8x8. The cursor goes home.
    void setWindow(const QRect &window, bool isTall, QSize screenSize);
    void setInks(Inks inks) { m_inks = inks; }

    /// Counted from (0, 0); kept inside the window.
    void moveCursor(QPoint cell);
    void saveCursor() { m_savedCursor = m_cursor; }
    void restoreCursor() { moveCursor(m_savedCursor); }
    void showCursor(bool isShown) { m_showsCursor = isShown; }
    void setEnabled(bool isEnabled) { m_isEnabled = isEnabled; }

    /// Lays its layer, if it has one, and the cursor over the picture.
    void drawOver(Raster &picture, Ink cursorInk) const;

private:
    struct Cell {
        std::uint8_t code = ' ';
        Inks inks;
    };

    void put(char character, const Painter &graphics);
    void feedLine(const Painter &graphics);
    void clearLines(int first, const Painter &graphics);
    void drawCell(const Painter &painter, QPoint position, Cell cell) const;
    QRect areaOf(const QRect &cells) const;

    const Font *m_font;
    bool m_hasLayer;
    int m_firstPrintedCode;
    Inks m_inks = inksFor(LinkMode::Set);
    QSize m_cellSize;
    QRect m_window;
    std::vector<Cell> m_cells; ///< Of the layer.
    QPoint m_cursor;
    QPoint m_savedCursor;
    bool m_showsCursor = true;
    bool m_isEnabled = true;
};

} // namespace edip
