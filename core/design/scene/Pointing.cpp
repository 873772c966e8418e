#include "design/scene/Pointing.h"

#include "design/scene/ObjectRecogniser.h"

namespace edip {
namespace {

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

const SceneObject *objectUnder(const Scene &scene, QPoint point, int tolerance,
                               const Objects &ignored)
{
    const SceneObject *around = nullptr;
    for (auto object = scene.objects().rbegin(); object != scene.objects().rend(); ++object) {
        const Hit hit = object->isWiped || !scene.isInReach(*object)
                                || std::ranges::count(ignored, &*object) > 0
                            ? Hit::Miss
                            : object->kind->hitAt(scene, *object, point, tolerance);
        if (hit == Hit::OnInk)
            return &*object;
        if (hit == Hit::Inside && !around)
            around = &*object;
    }
    return around;
}

Objects objectsInside(const Scene &scene, const QRect &area)
{
    Objects inside;
    for (const SceneObject &object : scene.objects()) {
        if (!object.isWiped && scene.isInReach(object) && area.contains(object.bounds))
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
        if (!object.isWiped && scene.isInReach(object) && std::ranges::count(ignored, &object) == 0)
            consider(object.bounds);
    }
    consider(scene.picture().bounds());
    return {{across.correction, down.correction}, across.guide, down.guide};
}

} // namespace edip
