#include "canvas/objects/EditableKind.h"

#include "canvas/Names.h"
#include "canvas/Reshape.h"
#include "canvas/properties/FieldList.h"
#include "edit/FreeNames.h"

namespace edip {

Result<Change> EditableKind::resize(const Scene &scene, const SceneObject &object,
                                    const QRect &bounds) const
{
    Reshape reshape(scene);
    reshape.resize(object, bounds);
    return reshape.change();
}

QString EditableKind::firstName(const Scene &scene, const SceneObject &object) const
{
    const bool needsOne =
        scene.theme().macro && canBeNamed(scene, object) && scene.nameOf(object).isEmpty();
    return needsOne && !facts.nameStem.isEmpty() ? numberedName(scene.build(), facts.nameStem)
                                                 : QString();
}

Result<Change> EditableKind::rename(const Scene &scene, const SceneObject &object,
                                    const QString &name) const
{
    return nameArgument(scene, object, namingArgument(scene.keyStep(object).command()).value(),
                        name);
}

std::optional<Label> EditableKind::label(const Scene &scene, const SceneObject &object) const
{
    const Step &step = scene.mainStep(object);
    return hasLabel(step) ? std::optional(labelOf(scene, step)) : std::nullopt;
}

Result<Change> EditableKind::relabel(const Scene &scene, const SceneObject &object,
                                     const Label &label) const
{
    const Step &step = scene.mainStep(object);
    return hasLabel(step) ? setLabel(scene, step, label) : Change{};
}

void EditableKind::addLookFields(FieldList &fields) const
{
    fields.addFontAndInk(Tr::tr("Text colour"));
}

void EditableKind::addFields(FieldList &fields) const
{
    fields.addLabel();
    addLookFields(fields);
    fields.addVariants(hasLabel(fields.scene.mainStep(fields.object)) ? Tr::tr("Alignment")
                                                                      : Tr::tr("Form"));
}

const KindList &allKinds()
{
    static const KindList all = [] {
        KindList kinds;
        for (const auto add : {addKeyKinds, addBargraphKind, addInstrumentKind, addEditBoxKind,
                               addKeyboardKind, addTextKinds, addReadOutKind, addShapeKinds,
                               addPictureKinds, addLampKind, addWidgetKinds, addPlacingKind})
            add(kinds);
        return kinds;
    }();
    return all;
}

const EditableKind &kindOf(const SceneObject &object)
{
    return static_cast<const EditableKind &>(*object.kind);
}

Scene sceneOf(SharedDesign design, const ObjectKey &macro, int page, const SceneView &view)
{
    static const std::vector<const ObjectRecogniser *> kinds = [] {
        std::vector<const ObjectRecogniser *> all;
        for (const auto &kind : allKinds())
            all.push_back(kind.get());
        return all;
    }();
    return {std::move(design), macro, page, kinds, view};
}

} // namespace edip
