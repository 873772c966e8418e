#pragma once

#include "preview/canvas/Tools.h"

#include <QPainter>

namespace edip {

/// Paints what the canvas shows over the display's pixels, in lines as thin as the monitor's.
class Overlays
{
public:
    /// `mapping` leads from the display to the painter's coordinates.
    Overlays(QPainter &painter, const QTransform &mapping)
        : m_painter(painter)
        , m_mapping(mapping)
    {}

    /// Of the pixels if they are large, and else of the snapping.
    void drawGrid(QSize screen, int snapGrid);
    void drawTouchAreas(const std::vector<TouchArea> &areas);

    /// Veils the rest of the screen, and frames the other placings of that part.
    void drawOpenedPlacing(const Scene &scene);

    void drawSelection(const Sheet &sheet);
    void drawFeedback(const Feedback &feedback, QSize screen);

private:
    void drawFrame(const QRect &area, QColor colour);

    QPainter &m_painter;
    QTransform m_mapping;
};

} // namespace edip
