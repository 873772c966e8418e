#include "canvas/GroupLayout.h"

#include "canvas/objects/EditableKind.h"
#include "canvas/themes/Surroundings.h"

#include <QtMath>

#include <cmath>
#include <numeric>

namespace edip {
namespace {

/// Takes places within one rectangle to the same places within another.
struct Stretch {
    /// An offset within a length, for another length. In no length at all it is the middle.
    static int scaled(int offset, int oldLength, int newLength)
    {
        return oldLength > 0 ? qRound(double(offset) * newLength / oldLength) : newLength / 2;
    }

    /// The top left of something that changes its size. It keeps its share of the room on either
    /// side, and so stays at an edge or in the middle.
    QPoint corner(QPoint old, QSize oldSize = {0, 0}, QSize newSize = {0, 0}) const
    {
        const QSize oldRoom = from.size() - oldSize;
        const QSize newRoom = to.size() - newSize;
        return to.topLeft()
               + QPoint(scaled(old.x() - from.left(), oldRoom.width(), newRoom.width()),
                        scaled(old.y() - from.top(), oldRoom.height(), newRoom.height()));
    }

    QRect boundsFor(const Scene &scene, const SceneObject &object) const
    {
        const QRect &old = object.bounds;
        if (isResizable(scene, object)) {
            // The size by itself, so that objects of one size stay so.
            const QSize size = QSize(scaled(old.width(), from.width(), to.width()),
                                     scaled(old.height(), from.height(), to.height()))
                                   .expandedTo({1, 1});
            return {corner(old.topLeft(), old.size(), size), size};
        }
        QSize size = old.size();
        if (kindOf(object).isScalable(scene, object) && from.isValid())
            size =
                (size
                 * std::min(double(to.width()) / from.width(), double(to.height()) / from.height()))
                    .expandedTo({1, 1});
        return {corner(old.topLeft(), old.size(), size), size};
    }

    void applyTo(Reshape &reshape, const Scene &scene, const SceneObject &object) const
    {
        const QRect bounds = boundsFor(scene, object);
        if (const QList<QPoint> points = pointsOf(scene, object); !points.isEmpty()) {
            for (int i = 0; i < points.size(); ++i)
                reshape.movePoint(object, i, corner(points[i], {1, 1}, {1, 1}));
        } else if (isResizable(scene, object) && bounds.size() != object.bounds.size()) {
            reshape.resize(object, bounds);
        } else {
            reshape.move(
                object, reshape.allowedMove({&object}, bounds.topLeft() - object.bounds.topLeft()));
        }
    }

    QRect from;
    QRect to;
};

/// The lowest of `objects` that this one lies on, or else itself.
const SceneObject *carrierOf(const SceneObject *object, const Objects &objects)
{
    const SceneObject *carrier = object;
    for (const SceneObject *other : objects) {
        if (other->mainStep < carrier->mainStep && other->bounds != object->bounds
            && other->bounds.contains(object->bounds))
            carrier = other;
    }
    return carrier == object ? object : carrierOf(carrier, objects);
}

/// The objects that get a cell, in lines as one would read them.
std::vector<Objects> readingRows(const Objects &objects)
{
    Objects cells = objects;
    std::erase_if(cells, [&](const SceneObject *each) { return carrierOf(each, objects) != each; });
    std::ranges::sort(cells, {}, [](const SceneObject *each) {
        return std::pair(each->bounds.top(), each->mainStep);
    });
    std::vector<Objects> rows;
    QRect highest;
    for (const SceneObject *cell : cells) {
        if (rows.empty()
            || (cell->bounds.top() > highest.center().y()
                && cell->bounds.center().y() > highest.bottom())) {
            rows.emplace_back();
            highest = cell->bounds;
        }
        rows.back().push_back(cell);
    }
    for (Objects &row : rows)
        std::ranges::stable_sort(row, {},
                                 [](const SceneObject *each) { return each->bounds.left(); });
    return rows;
}

struct GridPlaces {
    std::map<const SceneObject *, QPoint> offsets; ///< From the grid's top left.
    QSize size{0, 0};
};

GridPlaces placesInGrid(const std::vector<Objects> &rows, GridShape shape)
{
    Objects cells;
    for (const Objects &row : rows)
        cells.insert(cells.end(), row.begin(), row.end());
    const std::size_t columns = std::max(shape.columns, 1);
    std::vector<int> across(columns);
    std::vector<int> down(cells.size() / columns + 1);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        across[i % columns] = std::max(across[i % columns], cells[i]->bounds.width() + shape.gap);
        down[i / columns] = std::max(down[i / columns], cells[i]->bounds.height() + shape.gap);
    }
    std::exclusive_scan(across.begin(), across.end(), across.begin(), 0);
    std::exclusive_scan(down.begin(), down.end(), down.begin(), 0);

    GridPlaces places;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const QPoint offset(across[i % columns], down[i / columns]);
        places.offsets[cells[i]] = offset;
        places.size =
            places.size.expandedTo(cells[i]->bounds.size() + QSize(offset.x(), offset.y()));
    }
    return places;
}

} // namespace

Reshape stretched(const Scene &scene, const Objects &objects, const QRect &frame)
{
    const Stretch stretch{boundsOf(objects), frame};
    Reshape reshape(scene);
    for (const SceneObject *object : objects)
        stretch.applyTo(reshape, scene, *object);
    return reshape;
}

Result<Change> resizeTogether(const Scene &scene, const Objects &objects, const QRect &frame)
{
    if (const Status unlocked = checkUnlocked(scene, objects); !unlocked)
        return unlocked.failure();
    const Stretch stretch{boundsOf(objects), frame & scene.picture().bounds()};
    if (stretch.from == stretch.to || stretch.to.isEmpty())
        return Change{};

    // Coordinates change in one edit. An object that needs a new picture takes its turn after that.
    Reshape reshape(scene);
    Change later;
    for (const SceneObject *object : objects) {
        const QRect bounds = stretch.boundsFor(scene, *object);
        const auto resize = [bounds](const Scene &now, const SceneObject &own) {
            return kindOf(own).resize(now, own, bounds);
        };
        const Result<Change> alone =
            bounds.size() == object->bounds.size() ? Change{} : resize(scene, *object);
        if (!alone)
            return alone.failure();
        if (alone->followUps.empty())
            stretch.applyTo(reshape, scene, *object);
        else
            later.followUps.push_back({forObject(resize), ObjectIds{object->id}});
    }
    return keepingBackgrounds(scene, together(reshape.change(), later));
}

GridShape gridOf(const Scene &scene, const Objects &objects)
{
    const std::vector<Objects> rows = readingRows(objects);
    GridShape usual{1, scene.model().hasColour() ? 8 : 2};
    for (const Objects &row : rows)
        usual.columns = std::max(usual.columns, static_cast<int>(row.size()));
    if (rows.empty() || (rows.size() == 1 && rows.front().size() == 1))
        return usual;

    // If they are a grid, the second cell is one gap from where it would be without any.
    const SceneObject *second = rows[0].size() > 1 ? rows[0][1] : rows[1][0];
    const QPoint origin = boundsOf(objects).topLeft();
    const QPoint slack = second->bounds.topLeft() - origin
                         - placesInGrid(rows, {usual.columns, 0}).offsets.at(second);
    const GridShape present{usual.columns, std::max({slack.x(), slack.y(), 0})};
    const GridPlaces places = placesInGrid(rows, present);
    const bool isGrid = std::ranges::all_of(places.offsets, [origin](const auto &place) {
        return place.first->bounds.topLeft() == origin + place.second;
    });
    return isGrid ? present : usual;
}

Result<Change> layOutAsGrid(const Scene &scene, const Objects &objects, GridShape shape)
{
    const GridPlaces places = placesInGrid(readingRows(objects), shape);
    const QSize room = scene.picture().size() - places.size;
    if (!room.isValid())
        return Failure{Tr::tr("this grid would be larger than the screen")};
    const QRect old = boundsOf(objects);
    const QPoint origin(std::min(old.left(), room.width()), std::min(old.top(), room.height()));
    Reshape reshape(scene);
    for (const SceneObject *object : objects) {
        const SceneObject *carrier = carrierOf(object, objects);
        const QPoint delta = origin + places.offsets.at(carrier) - carrier->bounds.topLeft();
        reshape.move(*object, reshape.allowedMove({object}, delta));
    }
    return keepingBackgrounds(scene, reshape.change());
}

Result<Change> layOutAsUsualGrid(const Scene &scene, const Objects &objects)
{
    GridShape shape = gridOf(scene, objects);
    const std::size_t rows = readingRows(objects).size();
    if (rows == 1 || shape.columns == 1)
        shape.columns = qCeil(std::sqrt(double(rows) * shape.columns));
    return layOutAsGrid(scene, objects, shape);
}

} // namespace edip
