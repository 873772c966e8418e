#include "canvas/Pointing.h"

#include "canvas/Reshape.h"
#include "canvas/pictures/Pictures.h"

#include <QLineF>

namespace edip {
namespace {

bool isOutline(const Scene &scene, const SceneObject &object)
{
    return object.type == ObjectType::Rectangle
           || scene.mainStep(object).command().id() == CommandId::DrawFrame
           || object.type == ObjectType::FreeArea;
}

bool isNearLine(const Scene &scene, const SceneObject &line, QPoint point, int tolerance)
{
    const QList<QPoint> points = pointsOf(scene, line);
    for (qsizetype i = 1; i < points.size(); ++i) {
        const QPointF along = points[i] - points[i - 1];
        const double share = QPointF::dotProduct(point - points[i - 1], along)
                             / std::max(QPointF::dotProduct(along, along), 1.0);
        if (QLineF(points[i - 1] + std::clamp(share, 0.0, 1.0) * along, point).length()
            <= tolerance + 1)
            return true;
    }
    return points.size() < 2;
}

struct AxisSnap {
    AxisSnap(int start, int end, SnapOptions options)
        : marks{start, end, (start + end) / 2}
        , distance(options.reach > 0 ? options.reach + 1 : 0)
        , correction((std::max(start, 0) + options.grid / 2) / options.grid * options.grid - start)
    {}

    /// Like meets like: a start a start, a middle a middle.
    void consider(int start, int end)
    {
        const std::array others = {start, end, (start + end) / 2};
        for (std::size_t i = 0; i < marks.size(); ++i) {
            if (std::abs(others.at(i) - marks.at(i)) < distance) {
                correction = others.at(i) - marks.at(i);
                distance = std::abs(correction);
                guide = others.at(i);
            }
        }
    }

    std::array<int, 3> marks;
    int distance;
    int correction;
    std::optional<int> guide;
};

} // namespace

const SceneObject *objectUnder(const Scene &scene, QPoint point, int tolerance)
{
    const SceneObject *around = nullptr;
    const SceneObject *background = backgroundPictureOf(scene);
    const QMargins margins(tolerance, tolerance, tolerance, tolerance);
    for (auto object = scene.objects().rbegin(); object != scene.objects().rend(); ++object) {
        const bool isThin = isOutline(scene, *object) || object->type == ObjectType::Line;
        if (object->isWiped || &*object == background
            || !(object->bounds + (isThin ? margins : QMargins())).contains(point))
            continue;
        const bool isOnInk =
            object->type == ObjectType::Line
                ? isNearLine(scene, *object, point, tolerance)
                : !isThin || !(object->bounds - margins - QMargins(1, 1, 1, 1)).contains(point);
        if (isOnInk)
            return &*object;
        if (!around && object->type != ObjectType::Line)
            around = &*object;
    }
    return around;
}

Objects objectsInside(const Scene &scene, const QRect &area)
{
    Objects inside;
    for (const SceneObject &object : scene.objects()) {
        if (!object.isWiped && area.contains(object.bounds))
            inside.push_back(&object);
    }
    return inside;
}

Snap snap(const Scene &scene, const QRect &dragged, const Objects &ignored, SnapOptions options)
{
    AxisSnap across(dragged.left(), dragged.right(), options);
    AxisSnap down(dragged.top(), dragged.bottom(), options);
    const auto consider = [&](const QRect &other) {
        across.consider(other.left(), other.right());
        down.consider(other.top(), other.bottom());
    };
    for (const SceneObject &object : scene.objects()) {
        if (!object.isWiped && std::ranges::count(ignored, &object) == 0)
            consider(object.bounds);
    }
    consider(scene.picture().bounds());
    return {{across.correction, down.correction}, across.guide, down.guide};
}

} // namespace edip
