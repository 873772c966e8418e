#include "preview/canvas/Tools.h"

#include "canvas/GroupLayout.h"
#include "canvas/Reshape.h"
#include "canvas/objects/EditableKind.h"

namespace edip {
namespace {

/// Keeps the scene that the drag began on, since a newer one may arrive meanwhile.
class SceneTool : public Tool
{
public:
    SceneTool(Sheet &sheet, QPoint start)
        : sheet(sheet)
        , scene(sheet.scene())
        , objects(sheet.selection())
        , hidden(sheet.objects(Sheet::Aside::Hidden))
        , start(start)
    {}

protected:
    Sheet &sheet;
    SharedScene scene;
    Objects objects;
    Objects hidden;
    QPoint start;
};

class MoveTool : public SceneTool
{
public:
    using SceneTool::SceneTool;

    Feedback moveTo(QPoint pixel, SnapOptions snapping) override
    {
        const Snap snapped =
            snap(*scene, boundsOf(objects).translated(pixel - start), objects, snapping);
        Reshape reshape(*scene);
        m_delta = reshape.allowedMove(objects, pixel - start + snapped.correction);
        if (!checkUnlocked(*scene, objects))
            return {};
        QList<QRect> frames;
        for (const SceneObject *object : objects) {
            reshape.move(*object, m_delta);
            frames.append(object->bounds.translated(m_delta));
        }
        return {reshape.picture(hidden), frames, {}, snapped};
    }

    void finish() override { sheet.propose(forObjects(moveBy, m_delta)); }

private:
    QPoint m_delta;
};

class HandleTool : public SceneTool
{
public:
    HandleTool(Sheet &sheet, QPoint start, const Handle &handle)
        : SceneTool(sheet, start)
        , m_handle(handle)
    {}

    Feedback moveTo(QPoint pixel, SnapOptions snapping) override
    {
        const SceneObject &object = *objects.front();
        const Qt::Edges edges = m_handle.edges;
        const QRect old = boundsOf(objects);
        const QPoint grabbed = !edges ? pointsOf(*scene, object).at(m_handle.point)
                                      : QPoint(edges & Qt::LeftEdge ? old.left() : old.right(),
                                               edges & Qt::TopEdge ? old.top() : old.bottom());

        // A far edge snaps to just before a line of the grid, so that sizes are whole steps.
        const QPoint beyond(edges & Qt::RightEdge ? 1 : 0, edges & Qt::BottomEdge ? 1 : 0);
        const QPoint dragged = grabbed + pixel - start;
        Snap snapped = snap(*scene, {dragged, dragged}, objects, {1, snapping.reach});
        const QPoint toGrid =
            snap(*scene, {dragged + beyond, QSize(1, 1)}, {}, {snapping.grid}).correction;
        const QPoint point =
            scene->nearestOnScreen(dragged
                                   + QPoint(snapped.guideX ? snapped.correction.x() : toGrid.x(),
                                            snapped.guideY ? snapped.correction.y() : toGrid.y()));
        QRect bounds = old;
        if (edges & Qt::LeftEdge)
            bounds.setLeft(std::min(point.x(), old.right()));
        else if (edges & Qt::RightEdge)
            bounds.setRight(std::max(point.x(), old.left()));
        else if (edges)
            snapped.guideX.reset();
        if (edges & Qt::TopEdge)
            bounds.setTop(std::min(point.y(), old.bottom()));
        else if (edges & Qt::BottomEdge)
            bounds.setBottom(std::max(point.y(), old.top()));
        else if (edges)
            snapped.guideY.reset();

        m_point = point;
        m_bounds = bounds;
        if (objects.size() > 1)
            return {stretched(*scene, objects, bounds).picture(hidden), QList{bounds}, {}, snapped};
        if (kindOf(object).isScalable(*scene, object)) {
            m_bounds = inProportion(old, bounds, edges);
            return {.frames = QList{m_bounds}};
        }
        Reshape reshape(*scene);
        if (edges)
            reshape.resize(object, bounds);
        else
            reshape.movePoint(object, m_handle.point, point);
        return {reshape.picture(hidden), QList{edges ? bounds : QRect(point, point)}, {}, snapped};
    }

    void finish() override
    {
        if (objects.size() > 1) {
            sheet.propose(forObjects(resizeTogether, m_bounds));
            return;
        }
        sheet.propose(forObject([handle = m_handle, bounds = m_bounds,
                                 point = m_point](const Scene &now, const SceneObject &object) {
            if (handle.edges)
                return kindOf(object).resize(now, object, bounds);
            Reshape reshape(now);
            reshape.movePoint(object, handle.point, point);
            return reshape.change();
        }));
    }

private:
    Handle m_handle;
    QPoint m_point;
    QRect m_bounds;
};

/// Adds to what was selected when it began.
class BandTool : public SceneTool
{
public:
    using SceneTool::SceneTool;

    Feedback moveTo(QPoint pixel, SnapOptions /*snapping*/) override
    {
        m_band = QRect::span(start, pixel);
        QList<QRect> frames = {m_band};
        for (const SceneObject *object : caught())
            frames.append(object->bounds);
        return {.frames = frames};
    }

    void finish() override
    {
        if (sheet.scene() == scene)
            sheet.select(caught());
    }

private:
    Objects caught() const
    {
        Objects all = objects;
        const Objects ignored = sheet.outOfReach();
        for (const SceneObject *object : objectsInside(*scene, m_band)) {
            if (std::ranges::count(all, object) + std::ranges::count(ignored, object) == 0)
                all.push_back(object);
        }
        return all;
    }

    QRect m_band;
};

class PlaceTool : public SceneTool
{
public:
    PlaceTool(Sheet &sheet, QPoint start, NewObject object)
        : SceneTool(sheet, start)
        , m_object(object)
    {}

    Feedback moveTo(QPoint pixel, SnapOptions snapping) override
    {
        const Snap snapped = snap(*scene, {pixel, pixel}, {}, snapping);
        m_line = {
            scene->nearestOnScreen(start + snap(*scene, {start, start}, {}, snapping).correction),
            scene->nearestOnScreen(pixel + snapped.correction)};
        if (m_object == NewObject::Line)
            return {.frames = QList<QRect>(), .line = m_line, .snap = snapped};
        return {.frames = QList{QRect::span(m_line.p1(), m_line.p2())}, .snap = snapped};
    }

    void finish() override { sheet.place(m_object, m_line.p1(), m_line.p2(), Sizing::Drawn); }

private:
    NewObject m_object;
    QLine m_line;
};

} // namespace

std::vector<Handle> handlesOf(const Sheet &sheet)
{
    std::vector<Handle> handles;
    const Objects &objects = sheet.selection();
    if (objects.empty() || !checkUnlocked(*sheet.scene(), objects))
        return handles;
    if (objects.size() == 1) {
        const SceneObject &object = *objects.front();
        for (const QPoint point : pointsOf(*sheet.scene(), object))
            handles.push_back(
                {QPointF(point) + QPointF(0.5, 0.5), {}, static_cast<int>(handles.size())});
        if (!handles.empty()
            || !(isResizable(*sheet.scene(), object)
                 || kindOf(object).isScalable(*sheet.scene(), object)))
            return handles;
    }

    using Side = std::pair<qreal, Qt::Edges>;
    const QRectF box(boundsOf(objects));
    for (const auto &[y, row] :
         {Side{box.top(), Qt::TopEdge}, {box.center().y(), {}}, {box.bottom(), Qt::BottomEdge}}) {
        for (const auto &[x, column] : {Side{box.left(), Qt::LeftEdge},
                                        {box.center().x(), {}},
                                        {box.right(), Qt::RightEdge}}) {
            if (row || column)
                handles.push_back({{x, y}, row | column});
        }
    }
    return handles;
}

std::unique_ptr<Tool> makeTool(Sheet &sheet, const DragStart &start)
{
    if (start.newObject)
        return std::make_unique<PlaceTool>(sheet, start.pixel, *start.newObject);
    if (start.startsBand || sheet.selection().empty())
        return std::make_unique<BandTool>(sheet, start.pixel);
    if (start.handle)
        return std::make_unique<HandleTool>(sheet, start.pixel, *start.handle);
    return std::make_unique<MoveTool>(sheet, start.pixel);
}

QRect dropArea(const Scene &scene, NewObject object, QPoint middle, SnapOptions snapping)
{
    const QRect area = usualArea(scene, object, middle);
    const QRect snapped = area.translated(snap(scene, area, {}, snapping).correction);
    return scene.picture().bounds().contains(snapped) ? snapped : area;
}

} // namespace edip
