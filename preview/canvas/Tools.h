#pragma once

#include "canvas/objects/NewObjects.h"
#include "design/scene/Pointing.h"
#include "preview/canvas/Sheet.h"

#include <QLine>

namespace edip {

/// What the canvas shows while a tool is at work, in the display's pixels.
struct Feedback {
    std::optional<Raster> picture;
    std::optional<QList<QRect>> frames; ///< In place of those of the selection.
    std::optional<QLine> line;
    Snap snap;
};

/// A spot on the selection that resizes it, or moves a point of a line.
struct Handle {
    QPointF position; ///< Pixel 0 reaches from 0 to 1.
    Qt::Edges edges;
    int point = 0; ///< If it has no edges.
};

std::vector<Handle> handlesOf(const Sheet &sheet);

/// One drag, from when it has passed the threshold. Dropping the tool cancels it.
class Tool
{
public:
    virtual ~Tool() = default;

    virtual Feedback moveTo(QPoint pixel, SnapOptions snapping) = 0;
    virtual void finish() = 0;
};

/// What decides the tool: the first of these that applies. Otherwise a drag moves the selection.
struct DragStart {
    QPoint pixel;
    std::optional<NewObject> newObject;
    bool startsBand = false;
    std::optional<Handle> handle;
};

std::unique_ptr<Tool> makeTool(Sheet &sheet, const DragStart &start);

/// Where a new object goes that is only clicked or dropped.
QRect dropArea(const Scene &scene, NewObject object, QPoint middle, SnapOptions snapping);

} // namespace edip
