#include "emulator/controls/Menu.h"

namespace edip {
namespace {

/// The frame and a gap, around the rows.
constexpr int Border = 2;

/// Beside the text, within a row.
constexpr int Indent = 2;

} // namespace

Menu::Menu(const QByteArrayList &items, const MenuStyle &style, const Font &font)
    : m_style(style)
    , m_rowSize(0, 0)
{
    for (const QByteArray &item : items) {
        const TextLayout &layout = m_items.emplace_back(item, font, style.text).layout;
        m_rowSize = m_rowSize.expandedTo({layout.size.width() + 2 * Indent, layout.lineStep});
    }
}

QSize Menu::uprightSize() const
{
    return {m_rowSize.width() + 2 * Border, m_rowSize.height() * itemCount() + 2 * Border};
}

QRect Menu::rowOf(int item) const
{
    if (item < 1 || item > itemCount())
        return {};
    return {QPoint(Border, Border + (item - 1) * m_rowSize.height()), m_rowSize};
}

void Menu::open(Screen &screen, const Palette &palette, const Placement &placement)
{
    m_placement = placement;
    const QRect area = placement.map(QRect({0, 0}, uprightSize()));
    m_covered = screen.cut(area);
    const Inks inks = palette.inks(m_style.text.colours);
    m_highlight = Ink::toggling(inks.foreground.flip ^ inks.background.flip);

    const Painter painter = screen.painter();
    painter.fill(area, inks.background);
    painter.drawRectangle(area, {1, 1}, palette.ink(m_style.frameColour));
    for (int item = 1; item <= itemCount(); ++item) {
        const QPoint start =
            rowOf(item).topLeft() + QPoint(Indent, (m_style.text.metrics.lineGap + 1) / 2);
        drawText(painter, m_items[item - 1], placement.movedTo(start), Alignment::Left,
                 {inks.foreground, NoInk});
    }
}

int Menu::itemAt(QPoint point) const
{
    for (int item = 1; item <= itemCount(); ++item) {
        if (rowOf(item).contains(m_placement.unmap(point)))
            return item;
    }
    return 0;
}

void Menu::select(Screen &screen, int item)
{
    const Painter painter = screen.painter();
    painter.fill(areaOf(m_selected), m_highlight);
    m_selected = item;
    painter.fill(areaOf(m_selected), m_highlight);
}

} // namespace edip
