#include "emulator/Menu.h"

namespace edip {
namespace {

/// The frame and a gap, around the rows.
constexpr int Border = 2;

/// Beside the text, within a row.
constexpr int Indent = 2;

} // namespace

Menu::Menu(QByteArrayList items, const TextStyle &style, const Font &font)
    : m_items(std::move(items))
    , m_style(style)
    , m_rowSize(0, 0)
{
    for (const QByteArray &item : std::as_const(m_items)) {
        const TextLayout layout = layOutText(item, font, style.metrics);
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

void Menu::open(Screen &screen, const Placement &placement, const Font &font)
{
    m_placement = placement;
    const QRect area = placement.map(QRect({0, 0}, uprightSize()));
    m_covered = screen.cut(area);

    Painter painter(screen.graphics);
    painter.fill(area, UnlitInk);
    painter.drawRectangle(area, {1, 1}, LitInk);
    for (int item = 1; item <= itemCount(); ++item) {
        const QPoint start =
            rowOf(item).topLeft() + QPoint(Indent, (m_style.metrics.lineGap + 1) / 2);
        drawText(painter, layOutText(m_items[item - 1], font, m_style.metrics),
                 m_style.metrics.zoom, placement.movedTo(start), Alignment::Left,
                 inksFor(LinkMode::Set));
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
    Painter painter(screen.graphics);
    painter.fill(m_placement.map(rowOf(m_selected)), InvertingInk);
    m_selected = item;
    painter.fill(m_placement.map(rowOf(m_selected)), InvertingInk);
}

} // namespace edip
