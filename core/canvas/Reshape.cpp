#include "canvas/Reshape.h"

#include "canvas/pictures/Pictures.h"
#include "canvas/themes/Surroundings.h"

namespace edip {
namespace {

template <typename Visit>
void forEachCoordinate(const Scene &scene, const SceneObject &object, Visit visit)
{
    for (const int index : object.steps) {
        const Step &step = scene.steps()[index];
        for (int argument = 0; argument < step.command().numbers.size(); ++argument) {
            if (const std::optional<Qt::Orientation> axis = axisOf(step.command(), argument))
                visit(step, argument, *axis);
        }
    }
}

/// Without the lists of graphs.
template <typename Visit>
void forEachPoint(const Scene &scene, const SceneObject &object, Visit visit)
{
    forEachCoordinate(
        scene, object, [&visit](const Step &step, int argument, Qt::Orientation axis) {
            if (axis == Qt::Horizontal && step.command().id() != CommandId::DrawGraphAlongY)
                visit(step, argument);
        });
}

/// Its first point.
QPoint cornerOf(const Command &command)
{
    for (int i = 0; i + 1 < command.numbers.size(); ++i) {
        if (axisOf(command, i) == Qt::Horizontal)
            return command.point(i);
    }
    return {};
}

Command shifted(Command command, QPoint shift)
{
    for (int i = 0; !shift.isNull() && i < command.numbers.size(); ++i) {
        if (const std::optional<Qt::Orientation> axis = axisOf(command, i))
            command.numbers[i] =
                std::max(command.number(i) + (axis == Qt::Horizontal ? shift.x() : shift.y()), 0);
    }
    return command;
}

using Measure = int (QRect::*)() const noexcept;

/// Where `object` starts if all keep their order, with equal gaps between them.
int spread(Objects objects, const SceneObject &object, int start, int room, Measure startOf,
           Measure lengthOf)
{
    if (objects.size() < 3)
        return (object.bounds.*startOf)();
    std::ranges::stable_sort(
        objects, {}, [startOf](const SceneObject *each) { return (each->bounds.*startOf)(); });
    const auto rank = static_cast<int>(std::ranges::find(objects, &object) - objects.begin());
    for (int i = 0; i < std::ssize(objects); ++i) {
        room -= (objects[i]->bounds.*lengthOf)();
        start += i < rank ? (objects[i]->bounds.*lengthOf)() : 0;
    }
    return start + room * rank / static_cast<int>(objects.size() - 1);
}

} // namespace

QPoint Reshape::allowedMove(const Objects &objects, QPoint delta) const
{
    for (const SceneObject *object : objects) {
        for (const int own : object->steps) {
            for (int step = own; step < m_scene->steps()[own].end; ++step) { // A placing has many.
                const Command &command = m_scene->steps()[step].command();
                for (int argument = 0; argument < command.numbers.size(); ++argument)
                    limitShift(delta, command, argument, m_scene->picture().size());
            }
        }
    }
    return delta;
}

void Reshape::move(const SceneObject &object, QPoint delta)
{
    forEachCoordinate(*m_scene, object, [&](const Step &step, int argument, Qt::Orientation axis) {
        set(step, argument,
            step.command().number(argument) + (axis == Qt::Horizontal ? delta.x() : delta.y()));
    });
    m_objects.push_back(&object);
}

void Reshape::resize(const SceneObject &object, const QRect &bounds)
{
    if (!isResizable(*m_scene, object))
        return;
    const Step *place = m_scene->placeStep(object);
    const int first = areaArgument(place->command()).value();
    const QRect &old = object.bounds;
    forEachCoordinate(*m_scene, object, [&](const Step &step, int argument, Qt::Orientation axis) {
        // A corner goes with its edge, and a reading with the nearer one.
        const Command &command = step.command();
        const bool isAcross = axis == Qt::Horizontal;
        const int value = command.number(argument);
        const bool isCorner = &step == place;
        const bool isFirst = argument < first + 2;
        const int other = isCorner   ? command.number(argument + (isFirst ? 2 : -2))
                          : isAcross ? old.center().x()
                                     : old.center().y();
        const QPoint shift = value < other || (value == other && isFirst)
                                 ? bounds.topLeft() - old.topLeft()
                                 : bounds.bottomRight() - old.bottomRight();
        set(step, argument, value + (isAcross ? shift.x() : shift.y()));
    });
    m_objects.push_back(&object);
}

void Reshape::movePoint(const SceneObject &line, int point, QPoint position)
{
    int index = 0;
    forEachPoint(*m_scene, line, [&](const Step &step, int argument) {
        if (index++ == point) {
            set(step, argument, position.x());
            set(step, argument + 1, position.y());
        }
    });
    m_objects.push_back(&line);
}

void Reshape::setPoint(const Step &step, const char *x, QPoint position)
{
    const int argument = step.command().spec->indexOf(x);
    set(step, argument, position.x());
    set(step, argument + 1, position.y());
}

void Reshape::set(const Step &step, int argument, int value)
{
    const int most = (1 << (8 * m_scene->model().coordinateBytes)) - 1;
    m_commands.try_emplace(step.source, step.command()).first->second.numbers[argument] =
        std::clamp(value, 0, most);
}

Raster Reshape::picture(const Objects &hidden) const
{
    // A line of a part changes in all its placings.
    const std::vector<Step> &steps = m_scene->steps();
    const auto changedCommand = [this](const Step &step) {
        Command command = step.command();
        for (const auto &[source, changed] : m_commands) {
            for (int i = 0;
                 source->location == step.source->location && i < command.numbers.size()
                 && (source == step.source || step.ref.macro.kind == ObjectKind::Placing);
                 ++i)
                command.numbers[i] += changed.number(i) - source->command.number(i);
        }
        return command;
    };
    std::vector<QPoint> shifts(steps.size());
    std::vector<bool> isHidden(steps.size());
    for (const SceneObject *object : hidden) {
        for (const int step : object->allSteps())
            std::fill(isHidden.begin() + step, isHidden.begin() + steps[step].end, true);
    }
    for (const SceneObject *object : m_objects) {
        const Step &main = m_scene->mainStep(*object);
        for (const int step : object->attached)
            shifts[step] = cornerOf(changedCommand(main)) - cornerOf(main.command());
    }

    Stage stage = m_scene->before();
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const Command &old = steps[i].command();
        if (isHidden[i] && !isSetting(old))
            continue;
        const Command changed = changedCommand(steps[i]);
        const QPoint shift = shifts[i] + (steps[i].caller ? shifts[*steps[i].caller] : QPoint());
        shifts[i] = shift + cornerOf(changed) - cornerOf(old);
        if (!steps[i].source->isExpanded()
            || (old.id() == CommandId::DrawReadOut && changed != old)) {
            stage.perform(shifted(changed, shift));
            continue;
        }
        for (const Command &each : stage.commandsFor(*steps[i].source)) {
            Command own = shifted(each, shifts[i]);
            if (areaArgument(each) == 0 && areaArgument(old) == 0 && each.area(0) == old.area(0))
                std::copy_n(shifted(changed, shift).numbers.begin(), 4, own.numbers.begin());
            stage.perform(own);
        }
    }
    return stage.display().hardcopy();
}

Result<Change> Reshape::change() const
{
    if (const Status unlocked = checkUnlocked(*m_scene, m_objects); !unlocked)
        return unlocked.failure();
    for (const SceneObject *object : m_objects) {
        if (!m_scene->placeStep(*object))
            return Failure{Tr::tr("this keyboard gets its place elsewhere in the source")};
    }
    Change change;
    for (const auto &[source, command] : m_commands) {
        for (int i = 0; i < command.numbers.size(); ++i) {
            if (command.number(i) != source->command.number(i))
                change.edits.push_back(
                    settingArgument(m_scene->lines(), *source, i, command.number(i)));
        }
    }
    return change;
}

void limitShift(QPoint &shift, const Command &command, int argument, QSize screen)
{
    const std::optional<Qt::Orientation> axis = axisOf(command, argument);
    if (!axis)
        return;
    const int value = command.number(argument);
    int &distance = axis == Qt::Horizontal ? shift.rx() : shift.ry();
    const int last = (axis == Qt::Horizontal ? screen.width() : screen.height()) - 1;
    distance = std::clamp(distance, -value, std::max(last - value, 0));
}

bool isResizable(const Scene &scene, const SceneObject &object)
{
    const Step *place = scene.placeStep(object);
    return place && areaArgument(place->command())
           && (object.type != ObjectType::Line || object.steps.size() == 1);
}

QList<QPoint> pointsOf(const Scene &scene, const SceneObject &object)
{
    QList<QPoint> points;
    if (object.type == ObjectType::Line)
        forEachPoint(scene, object, [&points](const Step &step, int argument) {
            points.append(step.command().point(argument));
        });
    return points;
}

Result<Change> moveBy(const Scene &scene, const Objects &objects, QPoint delta)
{
    Reshape reshape(scene);
    delta = reshape.allowedMove(objects, delta);
    for (const SceneObject *object : objects)
        reshape.move(*object, delta);

    // Most moves change no background, and so need no follow-up.
    const bool changesGround =
        backgroundPictureOf(scene) || std::ranges::any_of(objects, [&](const SceneObject *object) {
            const QPoint middle = object->bounds.center();
            return object->type == ObjectType::Border || object->type == ObjectType::Placing
                   || object->type == ObjectType::FilledArea
                   || colourBehind(scene, middle, object->steps.front())
                          != colourBehind(scene, middle + delta, object->steps.front());
        });
    return changesGround ? keepingBackgrounds(scene, reshape.change()) : reshape.change();
}

Result<Change> arrange(const Scene &scene, const Objects &objects, Arrangement arrangement)
{
    const QRect frame = objects.size() == 1 ? scene.picture().bounds() : boundsOf(objects);
    Reshape reshape(scene);
    for (const SceneObject *object : objects) {
        QRect bounds = object->bounds;
        const QSize model = objects.front()->bounds.size();
        switch (arrangement) {
        case Arrangement::AlignLeft: bounds.moveLeft(frame.left()); break;
        case Arrangement::AlignCentre:
            bounds.moveLeft(frame.left() + (frame.width() - bounds.width()) / 2);
            break;
        case Arrangement::AlignRight: bounds.moveRight(frame.right()); break;
        case Arrangement::AlignTop: bounds.moveTop(frame.top()); break;
        case Arrangement::AlignMiddle:
            bounds.moveTop(frame.top() + (frame.height() - bounds.height()) / 2);
            break;
        case Arrangement::AlignBottom: bounds.moveBottom(frame.bottom()); break;
        case Arrangement::SpreadAcross:
            bounds.moveLeft(
                spread(objects, *object, frame.left(), frame.width(), &QRect::left, &QRect::width));
            break;
        case Arrangement::SpreadDown:
            bounds.moveTop(
                spread(objects, *object, frame.top(), frame.height(), &QRect::top, &QRect::height));
            break;
        case Arrangement::SameWidth: bounds.setWidth(model.width()); break;
        case Arrangement::SameHeight: bounds.setHeight(model.height()); break;
        }
        if (bounds.size() != object->bounds.size())
            reshape.resize(*object, bounds);
        else if (bounds != object->bounds)
            reshape.move(*object, reshape.allowedMove({object},
                                                      bounds.topLeft() - object->bounds.topLeft()));
    }
    return reshape.change();
}

QRect inProportion(const QRect &old, const QRect &bounds, Qt::Edges edges)
{
    const double across = double(bounds.width()) / old.width();
    const double down = double(bounds.height()) / old.height();
    const double factor = !edges.testAnyFlags(Qt::TopEdge | Qt::BottomEdge) ? across
                          : !edges.testAnyFlags(Qt::LeftEdge | Qt::RightEdge)
                              ? down
                              : std::min(across, down);
    QRect result(old.topLeft(), (old.size() * factor).expandedTo({1, 1}));
    if (edges.testFlag(Qt::LeftEdge))
        result.moveRight(old.right());
    if (edges.testFlag(Qt::TopEdge))
        result.moveBottom(old.bottom());
    return result;
}

} // namespace edip
