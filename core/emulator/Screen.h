#pragma once

#include "device/Packet.h"
#include "formats/Raster.h"

namespace edip {

/// Cells lifted from the screen, and where they came from.
struct Cutout {
    QPoint origin;
    Raster cells;
};

/// The graphics layer, the clipboard, and the switches that decide what is seen of them.
struct Screen {
    explicit Screen(QSize size)
        : graphics(size)
    {}

    Raster graphics;
    Cutout clipboard;
    bool isBlanked = false;
    bool showsClipboard = false;
    Milliseconds flashPhaseLength{0}; ///< Zero stops flashing.

    Cutout cut(const QRect &area) const;
    void restore(const Cutout &cutout) { graphics.paste(cutout.origin, cutout.cells); }

    /// The graphics, or the clipboard while that is shown instead.
    Raster shownCells() const;

    bool isInSecondFlashPhase(Milliseconds now) const;
};

/// Turns monochrome cells into pixels of 0 and 1.
Raster resolveFlashing(Raster cells, bool isSecondPhase);

} // namespace edip
