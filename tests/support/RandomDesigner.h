#pragma once

#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/objects/NewObjects.h"
#include "canvas/parts/Placings.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/properties/Fields.h"
#include "canvas/screens/NavigationBar.h"
#include "canvas/screens/Parts.h"
#include "canvas/screens/Screens.h"
#include "design/ScreenMacros.h"
#include "design/scene/Pointing.h"
#include "support/Suite.h"

#include <QRandomGenerator>

namespace edip::test {

/// A user who presses whatever the canvas offers.
struct RandomDesigner {
    template <typename List>
    auto oneOf(const List &list)
    {
        return list[random.bounded(int(list.size()))];
    }

    /// A start and a length on one side of the screen: tiny, usual or huge, and often at an end.
    std::pair<int, int> stretch(int usual, int side)
    {
        const int length = std::clamp(
            oneOf(QList{1, random.bounded(2, 9), random.bounded(9, 40), usual, usual, side}), 1,
            side);
        return {oneOf(QList{0, side - length, random.bounded(side - length + 1)}), length};
    }

    QRect someArea(QSize usual)
    {
        const auto [left, width] = stretch(usual.width(), scene->picture().width());
        const auto [top, height] = stretch(usual.height(), scene->picture().height());
        return {left, top, width, height};
    }

    /// Nothing, one object, two, or a whole part.
    Objects someObjects()
    {
        const Objects all = objectsInside(*scene, QRect(-0x10000, -0x10000, 0x30000, 0x30000));
        const int index = random.bounded(int(all.size()) + 1);
        if (index == std::ssize(all))
            return {};
        Objects objects =
            random.bounded(3) == 0 ? groupOf(*scene, *all[index]) : Objects{all[index]};
        if (objects.size() == 1 && index > 0 && random.bounded(4) == 0)
            objects.push_back(all[random.bounded(index)]);
        return objects;
    }

    Result<Change> resize(const SceneObject &object)
    {
        const QRect area = someArea(object.bounds.size());
        return kindOf(object).resize(*scene, object,
                                     kindOf(object).isScalable(*scene, object) ? inProportion(
                                         object.bounds, area, Qt::RightEdge | Qt::BottomEdge)
                                                                               : area);
    }

    Result<Change> useField(const Objects &objects)
    {
        Fields fields = fieldsOf(*scene, objects);
        std::erase_if(fields, [](const Field &field) { return !field.change || field.isDetail; });
        if (fields.empty())
            return Change{};
        const Field field = oneOf(fields);
        last = field.name;
        FieldValue value{field.options.empty()
                             ? random.bounded(field.range.minimum, field.range.maximum + 1)
                             : oneOf(field.options).value};
        if (field.kind == Field::Kind::Text)
            value.text = oneOf(QStringList{"Pump", "Left", "2.5 bar", "a \"b\"; c", "", "Größe 2"});
        if (field.kind == Field::Kind::Icon)
            value.text = oneOf(QStringList{"home", "10k", ""});
        if (field.kind == Field::Kind::PictureFile)
            value.text = projectPath("resources/icons/edip-studio.png");
        if (field.kind != Field::Kind::Colour)
            return field.change(*scene, objects, value);
        return withColour(*scene, objects,
                          random.bounded(2) ? PickedColour{random.bounded(9)}
                                            : PickedColour{.rgb = random.generate()},
                          [field](const Scene &scene, const Objects &selected, int entry) {
                              return field.change(scene, selected, {entry});
                          });
    }

    Result<Change> act(const Objects &objects)
    {
        const int choice = prefersParts && random.bounded(3) == 0
                               ? oneOf(QList{8, 9, 10, 14, 19, 20, 20, 20})
                               : random.bounded(30);
        last = QString::number(choice);
        const QPoint point = someArea({1, 1}).topLeft();
        std::vector<ObjectKey> parts = scene->design().firstPlacings();
        std::ranges::copy(scene->design().parts(), std::back_inserter(parts));
        std::vector<NavigationItem> items = navigationItems(*scene);
        if (choice < 7) {
            const PaletteEntry entry = oneOf(paletteEntries());
            const QRect area = someArea(entry.size);
            last = entry.name;
            return entry.object == NewObject::Icon
                       ? placeIcon(*scene, "eco", area)
                       : place(*scene, entry.object, area.topLeft(), area.bottomRight());
        }
        for (NavigationItem &item : items)
            item.isShown = random.bounded(3) > 0;
        switch (objects.empty() && choice < 14 ? 14 : choice) {
        case 7: return removeSelection(*scene, objects);
        case 8: return paste(*scene, copyOf(*scene, objects), {8, 8});
        case 9: return makePart(*scene, objects);
        case 10: return dissolvePart(*scene, objects);
        case 11: return moveBy(*scene, objects, point - objects.front()->bounds.topLeft());
        case 12: return objects.size() == 1 ? resize(*objects.front()) : Change{};
        case 13: return arrange(*scene, objects, Arrangement(random.bounded(10)));
        case 14: return parts.empty() ? Change{} : placePart(*scene, oneOf(parts), point);
        case 15:
            return addScreen(scene->design(),
                             random.bounded(2) ? std::optional(scene->macro()) : std::nullopt);
        case 16: return setNavigationBar(*scene, items);
        case 17: return removeScreen(*scene, scene->macro());
        case 18: return moveScreen(*scene, scene->macro(), oneOf(scene->design().screens()));
        case 19: return closePlacing(*scene);
        case 20:
            return objects.size() == 1 && objects.front()->type == ObjectType::Placing
                       ? openPlacing(*scene, *objects.front())
                       : useField(objects);
        default: return useField(objects);
        }
    }

    QRandomGenerator random;
    std::shared_ptr<const Scene> scene = nullptr; ///< To be set before each gesture.
    QString last = {};
    bool prefersParts = false;
};

} // namespace edip::test
