#include "canvas/ObjectFinder.h"

#include "canvas/pictures/KeyIcons.h"
#include "design/ReadOuts.h"

#include <set>

namespace edip {
namespace {

bool answersTo(const Command &command, int number)
{
    if (const std::optional<int> down = downCodeArgument(command))
        return number != 0
               && (command.number(*down) == number || command.number(*down + 1) == number);
    return isNumbered(command) && command.number(0) == number;
}

/// Its own area if it has one, without what its companions draw around it.
QRect boundsOf(const SceneObject &object, const std::vector<Step> &steps)
{
    QRect bounds;
    for (const int index : object.steps) {
        const Command &command = steps[index].command();
        if (const std::optional<int> area = areaArgument(command))
            bounds |= command.area(*area);
        else if (object.type == ObjectType::Line || (index == object.mainStep && bounds.isEmpty()))
            bounds |= steps[index].drawn;
    }

    // What draws nothing is still at its point.
    const Command &main = steps[object.mainStep].command();
    for (int i = 0; i < main.numbers.size() && bounds.isEmpty(); ++i) {
        if (axisOf(main, i))
            bounds = {main.point(i), QSize(8, 8)};
    }
    return bounds;
}

bool areNeighbours(const Scene &scene, const SceneObject &one, const SceneObject &other)
{
    return scene.mainStep(one).ref.macro == scene.mainStep(other).ref.macro
           && one.isWiped == other.isWiped;
}

/// Whether `lower`, which is drawn just before `upper`, is a part of it.
bool underlies(const Scene &scene, const SceneObject &lower, const SceneObject &upper)
{
    constexpr int WidestRim = 4;
    const CommandId id = scene.mainStep(lower).command().id();
    const CommandId own = scene.mainStep(upper).command().id();
    if (upper.type == ObjectType::ReadOut)
        return id == CommandId::ClearArea && own != CommandId::DrawTextBox
               && upper.steps.size() == 1;
    if (upper.type == ObjectType::Bargraph) {
        return id == CommandId::DrawBorder && lower.bounds.contains(upper.bounds, true)
               && (upper.bounds + QMargins(WidestRim, WidestRim, WidestRim, WidestRim))
                      .contains(lower.bounds);
    }
    return false;
}

/// How many of the objects before a key belong to it. A key draws itself again at each touch, so
/// its icon lies beneath it and shines through, on a face of the key's size. Only a tab has no
/// face. Any other picture beneath a transparent key is an object of its own.
std::size_t layersUnder(const Scene &scene, std::span<const SceneObject> before,
                        const SceneObject &key)
{
    const auto isLayer = [&](std::size_t depth, CommandId id) {
        return before.size() >= depth
               && scene.mainStep(before[before.size() - depth]).command().id() == id
               && areNeighbours(scene, before[before.size() - depth], key);
    };
    if (scene.model().invertsKeys || !takesIcon(scene, key)
        || scene.settingBefore(key.mainStep, CommandId::SetKeyColours).flag(2)
        || !isLayer(1, CommandId::DrawPicture) || !key.bounds.contains(before.back().bounds))
        return 0;
    if (isLayer(2, CommandId::DrawBorder) && before[before.size() - 2].bounds == key.bounds)
        return 2;
    return isTab(scene, key) ? 1 : 0;
}

/// The eDIP240 inverts a pressed key, and with it what is drawn on top.
bool liesOnKey(const Scene &scene, const SceneObject &upper, const SceneObject &key)
{
    const CommandId id = scene.mainStep(key).command().id();
    return scene.model().invertsKeys
           && scene.mainStep(upper).command().id() == CommandId::DrawPicture
           && (id == CommandId::DefineTouchKey || id == CommandId::DefineTouchSwitch)
           && !scene.stepWith(key, CommandId::DrawPicture)
           && key.bounds.contains(upper.bounds, true);
}

std::vector<SceneObject> joinLayers(const Scene &scene, std::vector<SceneObject> single)
{
    const auto join = [&scene](SceneObject &whole, const SceneObject &part) {
        whole.steps.insert(whole.steps.end(), part.steps.begin(), part.steps.end());
        std::ranges::sort(whole.steps);
        whole.bounds = boundsOf(whole, scene.steps());
    };
    std::vector<SceneObject> objects;
    for (SceneObject &object : single) {
        for (std::size_t layers = layersUnder(scene, objects, object); layers > 0; --layers) {
            join(object, objects.back());
            objects.pop_back();
        }
        while (!objects.empty() && areNeighbours(scene, objects.back(), object)
               && underlies(scene, objects.back(), object)) {
            join(object, objects.back());
            objects.pop_back();
        }
        if (!objects.empty() && areNeighbours(scene, objects.back(), object)
            && liesOnKey(scene, object, objects.back()))
            join(objects.back(), object);
        else
            objects.push_back(std::move(object));
    }
    return objects;
}

} // namespace

std::vector<SceneObject> findObjects(const Scene &scene)
{
    const std::vector<Step> &steps = scene.steps();
    const SourceLines &lines = scene.lines();
    std::vector<SceneObject> objects;
    std::vector<int> keyboardParts;
    std::set<const CommandSource *> seen;
    for (int index = 0; index < std::ssize(steps); ++index) {
        const Command &command = steps[index].command();
        for (SceneObject &object :
             wipesDisplay(command.id()) ? std::span(objects) : std::span<SceneObject>())
            object.isWiped = true;
        if (!seen.insert(steps[index].source).second)
            continue;

        const std::optional<Companion> role = companionRole(command.id());
        if (const std::optional<ObjectType> type = typeStartedBy(command.id())) {
            objects.push_back({*type, index,
                               type == ObjectType::Keyboard ? std::exchange(keyboardParts, {})
                                                            : std::vector<int>()});
            objects.back().steps.push_back(index);
        } else if (role && role->owner == ObjectType::Keyboard) {
            keyboardParts.push_back(index);
        } else if (role) {
            const auto owner =
                std::find_if(objects.rbegin(), objects.rend(), [&](const SceneObject &object) {
                    return object.type == role->owner
                           && (!role->numberArgument
                               || answersTo(steps[object.mainStep].command(),
                                            command.number(*role->numberArgument)));
                });
            if (owner != objects.rend())
                owner->steps.push_back(index);
        }
    }
    for (SceneObject &object : objects) {
        object.bounds = boundsOf(object, steps);
        if (isReadOut(*steps[object.mainStep].source))
            object.type = ObjectType::ReadOut;
    }
    objects = joinLayers(scene, std::move(objects));
    for (SceneObject &object : objects) {
        for (const int step : object.steps) {
            if (object.lock.isEmpty())
                object.lock = lines.lockOf(*steps[step].source);
        }
    }
    return objects;
}

} // namespace edip
