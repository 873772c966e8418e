#pragma once

#include "device/Packet.h"
#include "emulator/drawing/Painter.h"

namespace edip {

/// Cells lifted from the screen, and where they came from.
struct Cutout {
    QPoint origin;
    Raster cells;

    void restore(const Painter &painter) const { painter.copy(cells, cells.bounds(), origin); }
};

/// The graphics layer, the clipboard layer, and the switches that decide what is seen of them.
struct Screen {
    explicit Screen(QSize size)
        : graphics(size)
    {}

    Raster graphics; ///< In the coordinates of commands, which `orientation` turns.
    QRect changedArea;
    Angle orientation = Angle::Upright;
    Raster clipboard; ///< Empty until it is first used.
    QRect savedArea;  ///< The part of the clipboard that `#CR` and `#CK` put back.
    bool isBlanked = false;
    bool showsClipboard = false;
    Milliseconds flashPhaseLength{500}; ///< Zero stops flashing.

    Painter painter() { return Painter(graphics, &changedArea); }
    Raster &clipboardLayer();

    Cutout cut(const QRect &area) const;

    // Between the same places of the two layers.
    void saveBackground(const QRect &area);
    void restoreBackground(const QRect &area);

    /// What the panel shows stays as it is.
    void setOrientation(Angle angle);
    QPoint fromPanel(QPoint point) const;
    QPoint toPanel(QPoint point) const;

    bool isInSecondFlashPhase(Milliseconds now) const;
};

/// Turns monochrome cells into pixels of 0 and 1.
Raster resolveFlashing(Raster cells, bool isSecondPhase);

} // namespace edip
