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
        if (!edge || objects.size() != 1)
            return moveBy(scene, objects, bounds.topLeft() - old.topLeft());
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

Fields geometryFields(const Scene &shown, const Objects &selection)
{
    Fields fields;
    fields.push_back({Field::Kind::Heading, "geometry", Tr::tr("Position")});
    fields.push_back(
        measureField(shown, selection, "x", Tr::tr("Left"), &QRect::left, &QRect::moveLeft));
    fields.push_back(
        measureField(shown, selection, "y", Tr::tr("Top"), &QRect::top, &QRect::moveTop));
    if (selection.size() > 1)
        return fields;
    if (isResizable(shown, *selection.front())
        || kindOf(*selection.front()).isScalable(shown, *selection.front())) {
        fields.push_back(measureField(shown, selection, "width", Tr::tr("Width"), &QRect::width,
                                      &QRect::setWidth));
        fields.push_back(measureField(shown, selection, "height", Tr::tr("Height"), &QRect::height,
                                      &QRect::setHeight));
    }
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
