#include "canvas/GroupLayout.h"
#include "canvas/Reshape.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/properties/Arguments.h"
#include "canvas/properties/Fields.h"

namespace edip {
namespace {

Field measureField(const Scene &shown, const Objects &selection, const QString &name,
                   const QString &title, int (QRect::*get)() const, void (QRect::*set)(int))
{
    const QSize screen = shown.picture().size();
    const Qt::Edges edge = get == &QRect::width    ? Qt::RightEdge
                           : get == &QRect::height ? Qt::BottomEdge
                                                   : Qt::Edges();
    const auto change = [set, edge](const Scene &scene, const Objects &objects,
                                    const FieldValue &value) -> Result<Change> {
        const QRect old = boundsOf(objects);
        QRect bounds = old;
        (bounds.*set)(value.number);
        if (!edge || objects.empty())
            return moveBy(scene, objects, bounds.topLeft() - old.topLeft());
        if (objects.size() > 1)
            return resizeTogether(scene, objects, bounds);
        const SceneObject &own = *objects.front();
        bounds = kindOf(own).isScalable(scene, own) ? inProportion(old, bounds, edge)
                                                    : bounds & scene.picture().bounds();
        return kindOf(own).resize(scene, own, bounds);
    };
    const Range range{edge ? 1 : 0, std::max(screen.width(), screen.height())};
    return {
        Field::Kind::Number, name, title, {}, {(boundsOf(selection).*get)()}, range, {}, change};
}

} // namespace

Fields gridFields(const Scene &shown, const Objects &selection)
{
    const GridShape shape = gridOf(shown, selection);
    const auto field = [shape](const QString &name, const QString &title, int GridShape::*member,
                               Range range) {
        const auto change = [member](const Scene &scene, const Objects &objects,
                                     const FieldValue &value) {
            GridShape wanted = gridOf(scene, objects);
            wanted.*member = value.number;
            return layOutAsGrid(scene, objects, wanted);
        };
        return Field{Field::Kind::Number, name, title, {}, {shape.*member}, range, {}, change};
    };
    const auto layOut = [](const Scene &scene, const Objects &objects, const FieldValue &) {
        return layOutAsGrid(scene, objects, gridOf(scene, objects));
    };
    return {{Field::Kind::Heading, "grid", Tr::tr("Grid")},
            field("gridColumns", Tr::tr("Columns"), &GridShape::columns,
                  {1, static_cast<int>(selection.size())}),
            field("gridGap", Tr::tr("Gap"), &GridShape::gap, {0, shown.picture().width()}),
            buttonField("gridButton", Tr::tr("Lay Out as a Grid"), layOut)};
}

Fields geometryFields(const Scene &shown, const Objects &selection)
{
    Fields fields;
    fields.push_back({Field::Kind::Heading, "geometry", Tr::tr("Position")});
    fields.push_back(
        measureField(shown, selection, "x", Tr::tr("Left"), &QRect::left, &QRect::moveLeft));
    fields.push_back(
        measureField(shown, selection, "y", Tr::tr("Top"), &QRect::top, &QRect::moveTop));

    if (selection.size() > 1 || isResizable(shown, *selection.front())
        || kindOf(*selection.front()).isScalable(shown, *selection.front())) {
        fields.push_back(measureField(shown, selection, "width", Tr::tr("Width"), &QRect::width,
                                      &QRect::setWidth));
        fields.push_back(measureField(shown, selection, "height", Tr::tr("Height"), &QRect::height,
                                      &QRect::setHeight));
    }
    if (selection.size() > 1)
        return fields;
    for (const SourceNote *constant : constantsOf(shown, *selection.front())) {
        fields.push_back(
            {Field::Kind::Number,
             "constant." + constant->text,
             constant->text + " =",
             Tr::tr("Changes the constant, and so all that uses it"),
             {constant->value},
             {-9999, 9999},
             {},
             ofObject([name = constant->text](const Scene &scene, const SceneObject &object,
                                              const FieldValue &value) {
                 const std::vector<const SourceNote *> all = constantsOf(scene, object);
                 const auto found = std::ranges::find(all, name, &SourceNote::text);
                 return found == all.end() ? Change{} : setConstant(scene, **found, value.number);
             })});
    }
    return fields;
}

} // namespace edip
