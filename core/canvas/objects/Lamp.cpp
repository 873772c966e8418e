#include "canvas/objects/EditableKind.h"
#include "canvas/objects/ObjectWriter.h"
#include "canvas/properties/FieldList.h"
#include "canvas/themes/Colours.h"
#include "canvas/values/Bindings.h"
#include "canvas/values/StateFields.h"
#include "canvas/values/States.h"
#include "device/Tr.h"

namespace edip {
namespace {

void writeLamp(ObjectWriter &writer)
{
    const Scene &scene = writer.scene;
    if (!showsValues(scene))
        writer.fail({Tr::tr("a lamp needs values; choose Design > Use Screens and Values first")});
    const ValueLine value = *newValueLine(scene.build(), {}, "Off|On|Fault");
    writer.values.push_back(value);

    // On the eDIP240 these are patterns: empty, solid and chequered.
    constexpr int Green = 4;
    constexpr int Red = 3;
    const bool hasColour = scene.model().hasColour();
    writer.add(
        CommandId::DrawLamp,
        {writer.area,
         {"value", 0, value.name},
         {"first", hasColour ? entryOfRole(scene, ColourRole::Muted) : 0},
         {"second", hasColour ? Green : 1},
         {"third", scene.theme().hasColours() ? entryOfRole(scene, ColourRole::Warning) : Red}});
    if (const Styles &theme = scene.theme().styles;
        theme.contains(CommandId::SetBargraphBorder)) // The roundest.
        writer.want(CommandId::SetBorder,
                    {{"border", theme.at(CommandId::SetBargraphBorder).number(0)}, {"angle", 0}});
}

/// The display's own green is too harsh beside a theme's colours.
Result<Change> softenGreen(const Scene &scene, const Objects &lamps)
{
    constexpr QRgb LampGreen = 0x31A252;
    if (!scene.theme().hasColours() || freeColourCount(scene.build()) == 0)
        return Change{};
    return withColour(scene, lamps, {.rgb = LampGreen},
                      [](const Scene &now, const Objects &own, int entry) {
                          return forObject(setStateEntry, 1, entry)(now, own);
                      });
}

std::optional<QSize> sizeOfLamp(const Scene &scene)
{
    return scene.model().hasColour() ? QSize(16, 16) : QSize(9, 9);
}

class LampKind : public EditableKind
{
public:
    using EditableKind::EditableKind;

    QString nameOf(const Scene &scene, const SceneObject &lamp) const override
    {
        return scene.build().symbols.values[scene.mainStep(lamp).command().number("value")].name;
    }

    Result<Change> rename(const Scene &scene, const SceneObject &lamp,
                          const QString &name) const override
    {
        return renameValue(scene, scene.mainStep(lamp).command().number("value"), name);
    }

    void addFields(FieldList &fields) const override { addStateListFields(fields); }
};

} // namespace

void addLampKind(KindList &kinds)
{
    const PaletteEntry entry{.object = NewObject::Lamp,
                             .group = PaletteGroup::Values,
                             .name = "lamp",
                             .title = Tr::tr("Lamp"),
                             .models = AllModels,
                             .size = {9, 9},
                             .write = writeLamp,
                             .ownSize = sizeOfLamp,
                             .finish = softenGreen};
    addKind<LampKind>(kinds, {ObjectType::Lamp, entry.title, {entry}});
}

} // namespace edip
