#pragma once

#include "emulator/Screen.h"
#include "emulator/drawing/TextPainting.h"

namespace edip {

struct MenuStyle {
    TextStyle text;
    Colour frameColour = Colour::White;
};

/// A box of items that lies over the screen until it is closed.
class Menu
{
public:
    Menu(const QByteArrayList &items, const MenuStyle &style, const Font &font);

    /// Before it is turned by the style's angle.
    QSize uprightSize() const;

    /// Saves what it covers, and draws itself with no item selected.
    void open(Screen &screen, const Palette &palette, const Placement &placement);
    void close(Screen &screen) const { m_covered.restore(screen.painter()); }

    /// Items count from 1; 0 is none.
    int itemCount() const { return static_cast<int>(m_items.size()); }
    int selectedItem() const { return m_selected; }
    int itemAt(QPoint point) const;
    QRect areaOf(int item) const { return m_placement.map(rowOf(item)); }
    void select(Screen &screen, int item);

private:
    QRect rowOf(int item) const;

    std::vector<SetText> m_items;
    MenuStyle m_style;
    QSize m_rowSize;
    Placement m_placement;
    Cutout m_covered;
    Ink m_highlight; ///< Swaps the two colours.
    int m_selected = 0;
};

} // namespace edip
