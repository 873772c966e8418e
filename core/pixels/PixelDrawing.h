#pragma once

#include "formats/pictures/Raster.h"

namespace edip {

// Drawing on a raster of 0 and 1. Points may lie outside it.

enum class PixelTool { Pencil, Line, Rectangle, FilledRectangle, Fill };

/// One use of a tool, from pressing to letting go.
class PixelStroke
{
public:
    PixelStroke(Raster before, PixelTool tool, Pixel ink, QPoint start);

    void moveTo(QPoint point);
    const Raster &result() const { return m_result; }

private:
    Raster m_before;
    Raster m_result;
    PixelTool m_tool;
    Pixel m_ink;
    QPoint m_start;
    QPoint m_last;
};

Raster invertedPixels(Raster pixels);
Raster flippedPixels(const Raster &pixels, Qt::Orientation direction);

/// What leaves at one edge comes back at the other, so that nothing is lost and a pattern stays
/// one.
Raster shiftedPixels(const Raster &pixels, QPoint step);

/// Cuts or adds at the right and the bottom.
Raster resizedPixels(const Raster &pixels, QSize size);

/// Repeats them to fill that size.
Raster tiledPixels(const Raster &pixels, QSize size);

} // namespace edip
