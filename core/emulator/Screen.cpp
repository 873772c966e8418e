#include "emulator/Screen.h"

namespace edip {

Cutout Screen::cut(const QRect &area) const
{
    return {(area & graphics.bounds()).topLeft(), graphics.copy(area)};
}

Raster &Screen::clipboardLayer()
{
    if (clipboard.isEmpty())
        clipboard = Raster(graphics.size());
    return clipboard;
}

void Screen::saveBackground(const QRect &area)
{
    Painter(clipboardLayer()).copy(graphics, area, area.topLeft());
}

void Screen::restoreBackground(const QRect &area)
{
    painter().copy(clipboardLayer(), area, area.topLeft());
}

void Screen::setOrientation(Angle angle)
{
    const int turns = static_cast<int>(std::exchange(orientation, angle)) - static_cast<int>(angle);
    if (turns != 0)
        graphics = turned(graphics, static_cast<Angle>((turns + 4) % 4));
}

QPoint Screen::fromPanel(QPoint point) const
{
    return Placement::covering({{0, 0}, turned(graphics.size(), orientation)}, orientation)
        .unmap(point);
}

QPoint Screen::toPanel(QPoint point) const
{
    return Placement::covering({{0, 0}, turned(graphics.size(), orientation)}, orientation)
        .map(point);
}

bool Screen::isInSecondFlashPhase(Milliseconds now) const
{
    return flashPhaseLength.count() > 0 && now / flashPhaseLength % 2 == 1;
}

Raster resolveFlashing(Raster cells, bool isSecondPhase)
{
    const Pixel flipMask = isSecondPhase ? LitBit : 0;
    for (Pixel &cell : cells.pixels())
        cell = (cell & LitBit) ^ (cell / FlashBit & flipMask);
    return cells;
}

} // namespace edip
