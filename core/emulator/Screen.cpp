#include "emulator/Screen.h"

#include "emulator/drawing/Ink.h"

namespace edip {

Cutout Screen::cut(const QRect &area) const
{
    return {(area & graphics.bounds()).topLeft(), graphics.copy(area)};
}

Raster Screen::shownCells() const
{
    if (!showsClipboard)
        return graphics;
    Raster cells(graphics.size());
    cells.paste(clipboard.origin, clipboard.cells);
    return cells;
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
