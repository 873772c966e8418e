#include "canvas/objects/Keyboard.h"
#include "canvas/properties/FieldList.h"
#include "canvas/values/ValueFields.h"
#include "edit/FreeNames.h"

namespace edip {
namespace {

using enum CommandId;

int writeBox(ObjectWriter &writer, CommandId id, const QRect &area, int length)
{
    const int box = writer.numberFor(id);
    writer.add(id, {{"box", box}, {"length", length}, area, {"text", "\"\""}});
    if (writer.inForce(SetEditMargins).number("left") == 0)
        writer.want(SetEditMargins, {{"left", 4}, {"top", 4}, {"right", 4}, {"bottom", 4}});
    return box;
}

void writeEditBox(ObjectWriter &writer)
{
    writer.add(TouchEditBox, {{"box", writeBox(writer, DefineEditBoxLeft, writer.area, 0)},
                              {"activated", 0},
                              {"deactivated", 0}});
}

class EditBoxKind : public EditableKind
{
public:
    using EditableKind::EditableKind;

    QString firstName(const Scene &scene, const SceneObject &box) const override
    {
        const QString name = EditableKind::firstName(scene, box);
        return !name.isEmpty() && scene.stepWith(box, SetPasswordCharacter)
                   ? FreeNames(scene.build()).take("PinBox")
                   : name;
    }

    void addFields(FieldList &fields) const override
    {
        addValueFields(fields);
        EditableKind::addFields(fields);
        fields.promoteOwn("length", Tr::tr("Most characters"));
    }
};

} // namespace

int writePinBox(ObjectWriter &writer, const QRect &area)
{
    const int box = writeBox(writer, DefineEditBoxCentred, area, 4);

    // Only the next build gives the bullet a code.
    const bool hasBullet = writer.scene.theme().hasColours()
                           && writer.scene.build().symbols.textMode != TextMode::Vendor;
    writer.add(SetPasswordCharacter, {{"box", box}, {"character", '*', hasBullet ? "'•'" : "'*'"}});
    return box;
}

void addEditBoxKind(KindList &kinds)
{
    const PaletteEntry entry{NewObject::EditBox, PaletteGroup::Input, "editBox",
                             Tr::tr("Edit box"), ModelsWithTextInput, {160, 22},
                             writeEditBox};
    addKind<EditBoxKind>(kinds, {ObjectType::EditBox, entry.title, {entry}, "Box"});
}

} // namespace edip
