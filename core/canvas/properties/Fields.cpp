#include "canvas/properties/Fields.h"

#include "canvas/Names.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/parts/Placings.h"
#include "canvas/properties/FieldList.h"
#include "canvas/properties/ShownNames.h"
#include "canvas/screens/Parts.h"
#include "canvas/values/StateFields.h"

namespace edip {
namespace {

Fields partFields(const Scene &scene, int call, const QString &nameField)
{
    const ObjectKey part = scene.steps()[call].command().calledMacro();
    const Field heading{Field::Kind::Heading, "part", Tr::tr("Part"),
                        commandHint(scene.model(), CommandId::RunMacro)};
    if (part == scene.design().navigationBar())
        return {heading,
                {Field::Kind::NavigationBar, "navigationKeys", Tr::tr("Edit Navigation Bar…")}};
    const auto rename = [part](const Scene &now, const Objects &, const FieldValue &value) {
        return setName(now, part, value.text);
    };
    return {heading,
            textField(nameField, Tr::tr("Name"), shownNameOf(scene.design(), part), rename)};
}

Fields fieldsOfOne(const Scene &scene, const SceneObject &object)
{
    FieldList list(scene, object, false);
    list.add({Field::Kind::Heading, "object", object.kind->title, list.hint(list.main.id())});
    if (canBeNamed(scene, object)) {
        const auto rename = [](const Scene &now, const SceneObject &own, const QString &name) {
            return setName(now, own, name);
        };
        list.add(textField("name", Tr::tr("Name"), scene.nameOf(object), ofObjectAndText(rename),
                           Tr::tr("In the source, the map and the host header")));
    }
    kindOf(object).addFields(list);
    if (canBecomeParameters(scene, {&object})) {
        list.add(buttonField("makeParameters", Tr::tr("Let It Differ for Each Placing"),
                             [](const Scene &now, const Objects &all, const FieldValue &) {
                                 return makeParameters(now, all);
                             }));
    }
    list.append(geometryFields(scene, {&object}));
    addStateFields(list);
    if (const std::optional<int> call = partCallOf(scene, object))
        list.append(partFields(scene, *call, "partName"));
    return list.finish();
}

Fields fieldsOfSeveral(const Scene &scene, const Objects &objects)
{
    FieldList list(scene, *objects.front(), true);
    const auto join = [](const Scene &now, const Objects &all, const FieldValue &) {
        return makePart(now, all);
    };
    list.append({{Field::Kind::Note, "several",
                  Tr::tr("%1 objects. A style changes for all that have it.").arg(objects.size())},
                 buttonField("makePartButton", Tr::tr("Make Part"), join)});
    kindOf(*objects.front()).addLookFields(list);
    list.append(geometryFields(scene, objects));
    list.append(gridFields(scene, objects));
    return list.finish();
}

} // namespace

Fields fieldsOf(const Scene &scene, const Objects &objects)
{
    if (objects.empty())
        return screenFields(scene);
    if (const Status unlocked = checkUnlocked(scene, objects); !unlocked)
        return {{Field::Kind::Note, "lock", unlocked.message()}};
    if (objects.size() == 1)
        return fieldsOfOne(scene, *objects.front());
    const std::optional<int> call = selectedPart(scene, objects);
    if (!call)
        return fieldsOfSeveral(scene, objects);
    Fields fields = partFields(scene, *call, "name");
    fields.push_back({Field::Kind::Note, "shared",
                      Tr::tr("Click it again for one of its objects. A change shows on every "
                             "screen that has this part.")});
    std::ranges::copy(geometryFields(scene, objects), std::back_inserter(fields));
    return fields;
}

} // namespace edip
