#pragma once

#include "emulator/drawing/Ink.h"
#include "emulator/drawing/Placement.h"

namespace edip {

/// Integer drawing on a raster. Everything is clipped, so any coordinates are safe.
class Painter
{
public:
    explicit Painter(Raster &target)
        : m_target(target)
    {}

    void fill(const QRect &area, Ink ink);

    /// Tiles a one-bit pattern from the screen's corner, so that neighbouring areas join up.
    void fill(const QRect &area, const Raster &pattern, Inks inks);

    /// The pen's top left pixel follows the path, and no pixel is inked twice.
    void drawLine(QPoint from, QPoint to, QSize pen, Ink ink);
    void drawRectangle(const QRect &path, QSize pen, Ink ink);

    void drawBitmap(const Raster &bitmap, const Placement &placement, QSize zoom, Inks inks);

private:
    Raster &m_target;
};

} // namespace edip
