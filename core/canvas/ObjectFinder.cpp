#include "canvas/ObjectFinder.h"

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

} // namespace

std::vector<SceneObject> findObjects(const std::vector<Step> &steps, const SourceLines &lines)
{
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
        for (const int step : object.steps) {
            if (object.lock.isEmpty())
                object.lock = lines.lockOf(*steps[step].source);
        }
    }
    return objects;
}

} // namespace edip
