#include "design/scene/ObjectRecogniser.h"

#include "insight/Lookup.h"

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

/// Its own area if it has one, without what the companions that name it draw around it.
QRect boundsOf(const SceneObject &object, const std::vector<Step> &steps)
{
    QRect bounds;
    for (const int index : object.steps) {
        const Command &command = steps[index].command();
        const std::optional<Companion> role = companionRole(command.id());
        if (const std::optional<int> area = areaArgument(command))
            bounds |= command.area(*area);
        else if ((role && !role->numberArgument) || (index == object.mainStep && bounds.isEmpty()))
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

std::vector<SceneObject> joinLayers(const Scene &scene, std::vector<SceneObject> single)
{
    const auto join = [&scene](SceneObject &whole, const SceneObject &part) {
        whole.steps.insert(whole.steps.end(), part.steps.begin(), part.steps.end());
        std::ranges::sort(whole.steps);
        whole.bounds = boundsOf(whole, scene.steps());
    };
    std::vector<SceneObject> objects;
    for (SceneObject &object : single) {
        const auto stranger =
            std::find_if_not(objects.rbegin(), objects.rend(), [&](const SceneObject &each) {
                return areNeighbours(scene, each, object);
            });
        for (auto layers =
                 object.kind->layersBelow(scene, object, {stranger.base(), objects.end()});
             layers > 0; --layers) {
            join(object, objects.back());
            objects.pop_back();
        }
        if (!objects.empty() && areNeighbours(scene, objects.back(), object)
            && objects.back().kind->hasLayerAbove(scene, objects.back(), object))
            join(objects.back(), object);
        else
            objects.push_back(std::move(object));
    }
    return objects;
}

/// A statement is attached to the object before it, and a condition to the only one inside it.
void attachStatements(const Scene &scene, std::vector<SceneObject> &objects)
{
    using enum CommandId;
    const std::vector<Step> &steps = scene.steps();
    const auto objectsBetween = [&](int from, int to) {
        std::vector<SceneObject *> found;
        for (SceneObject &object : objects) {
            if (object.steps.front() > from && object.steps.front() < to
                && steps[object.mainStep].caller == steps[to].caller)
                found.push_back(&object);
        }
        return found;
    };
    std::vector<int> open;
    for (int index = 0; index < std::ssize(steps); ++index) {
        const CommandId id = steps[index].command().id();
        if (opensCondition(id)) {
            open.push_back(index);
        } else if (id == EndIf && !open.empty()) {
            if (const auto inside = objectsBetween(open.back(), index); inside.size() == 1)
                inside.front()->attached.insert(inside.front()->attached.end(),
                                                {open.back(), index});
            open.pop_back();
        } else if (id == ColourByValue || id == PictureByValue || id == DefinePress
                   || id == DrawCaption || id == ConfirmKey) {
            if (const auto before = objectsBetween(-1, index); !before.empty())
                before.back()->attached.push_back(index);
        }
    }
    for (SceneObject &object : objects)
        std::ranges::sort(object.attached);
}

/// A placing lies where its objects do.
void measurePlacings(const Scene &scene, std::vector<SceneObject> &objects)
{
    for (auto object = objects.rbegin(); object != objects.rend(); ++object) {
        object->placing = scene.placingOf(object->mainStep);
        QRect inside;
        for (auto other = object.base();
             other != objects.end() && other->mainStep < scene.mainStep(*object).end; ++other)
            inside |= other->bounds;
        if (!inside.isEmpty())
            object->bounds = inside;
    }
}

const ObjectRecogniser &kindStartedBy(const Scene &scene, const CommandSource &source,
                                      ObjectType usual)
{
    const auto special = std::ranges::find_if(
        scene.kinds(), [&source](const ObjectRecogniser *kind) { return kind->takesOver(source); });
    return special != scene.kinds().end()
               ? **special
               : **std::ranges::find(scene.kinds(), usual, &ObjectRecogniser::type);
}

} // namespace

const Step *ObjectRecogniser::placeStep(const Scene &scene, const SceneObject &object) const
{
    return &scene.mainStep(object);
}

QString ObjectRecogniser::nameOf(const Scene &scene, const SceneObject &object) const
{
    const CommandSource &source = *scene.keyStep(object).source;
    const std::optional<int> argument = namingArgument(source.command);
    return argument ? constantAt(scene.build(), source, *argument) : QString();
}

Hit ObjectRecogniser::hitAt(const Scene &scene, const SceneObject &object, QPoint point,
                            int /*tolerance*/) const
{
    const Step *caption = scene.stepWith(object, CommandId::DrawCaption);
    return object.bounds.contains(point) || (caption && caption->drawn.contains(point)) ? Hit::OnInk
                                                                                        : Hit::Miss;
}

std::vector<SceneObject> findObjects(const Scene &scene)
{
    const std::vector<Step> &steps = scene.steps();
    const SourceLines &lines = scene.lines();
    std::vector<SceneObject> objects;
    std::map<ObjectType, std::vector<int>> earlyCompanions;
    std::set<const CommandSource *> seen;
    for (int index = 0; index < std::ssize(steps); ++index) {
        const Command &command = steps[index].command();
        for (SceneObject &object :
             wipesDisplay(command.id()) ? std::span(objects) : std::span<SceneObject>())
            object.isWiped = true;
        if (!seen.insert(steps[index].source).second)
            continue;

        const std::optional<Companion> role = companionRole(command.id());
        if (const std::optional<ObjectType> type = command.id() == CommandId::PlacePart
                                                       ? ObjectType::Placing
                                                       : typeStartedBy(command.id())) {
            const ObjectRecogniser &kind = kindStartedBy(scene, *steps[index].source, *type);
            objects.push_back(
                {&kind, kind.type, index, std::exchange(earlyCompanions[kind.type], {})});
            objects.back().steps.push_back(index);
        } else if (role && role->comesFirst) {
            earlyCompanions[role->owner].push_back(index);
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
    for (SceneObject &object : objects)
        object.bounds = boundsOf(object, steps);
    objects = joinLayers(scene, std::move(objects));
    attachStatements(scene, objects);
    measurePlacings(scene, objects);
    for (SceneObject &object : objects) {
        for (const int step : object.allSteps()) {
            if (object.lock.isEmpty())
                object.lock = lines.lockOf(*steps[step].source);
        }
    }
    return objects;
}

} // namespace edip
