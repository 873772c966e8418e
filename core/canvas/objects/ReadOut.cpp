// A `ReadOut:`, or in a project without screens and values a text that a comment marks for the host
// to replace. design/ReadOuts.h has what the exports need of the latter.

#include "canvas/objects/ObjectWriter.h"
#include "canvas/objects/Text.h"
#include "canvas/properties/FieldList.h"
#include "canvas/values/Bindings.h"
#include "canvas/values/ValueFields.h"
#include "device/CommandTable.h"

namespace edip {
namespace {

using enum CommandId;

QString freeReadOutName(const Design &design)
{
    for (int count = 1;; ++count) {
        QString name = "Value" + QString::number(count);
        if (std::ranges::none_of(design.readOuts(),
                                 [&](const ReadOut &each) { return isSameName(each.name, name); }))
            return name;
    }
}

/// A model without text boxes clears the place first.
void writeMarkedText(ObjectWriter &writer)
{
    constexpr int LeftMiddle = 4;
    const Scene &scene = writer.scene;
    const Argument sample("text", "\"0.0\"");
    if (hasCommand(scene.model(), DrawTextBox)) {
        writer.add(DrawTextBox, {writer.area, {"position", LeftMiddle}, sample});
    } else {
        writer.add(ClearArea, {writer.area})
            .add(DrawTextRight, {{"x", writer.area.topRight()}, sample});
    }
    writer.mark(Mark::ReadOut, freeReadOutName(scene.design()));
}

void writeReadOut(ObjectWriter &writer)
{
    const Scene &scene = writer.scene;
    if (showsValues(scene)) {
        const ValueLine value = *newValueFor(scene.build(), DrawReadOut);
        writer.values.push_back(value);
        writer.add(DrawReadOut, {writer.area, {"value", 0, value.name}});
    } else {
        writeMarkedText(writer);
    }
    if (hasCommand(scene.model(), DrawTextBox))
        writer.wantOpaque(SetTextColours);

    // The last is the largest of the theme's fonts that fits.
    for (const auto &[role, number] : scene.theme().fonts) {
        const ImageSet *font = scene.design().imagesOf(ObjectKind::Font, number);
        if (font && font->size().height() <= writer.area.height())
            writer.want(SetTextFont, {{"font", number}});
    }
}

class ReadOutKind : public TextKind
{
public:
    using TextKind::TextKind;

    bool takesOver(const CommandSource &source) const override { return isReadOut(source); }

    std::size_t layersBelow(const Scene &scene, const SceneObject &object,
                            std::span<const SceneObject> before) const override
    {
        const bool isCleared =
            !before.empty() && scene.mainStep(before.back()).command().id() == ClearArea;
        return isCleared && !areaArgument(scene.mainStep(object).command()) ? 1 : 0;
    }

    const Step *placeStep(const Scene &scene, const SceneObject &object) const override
    {
        const Step *clearing = scene.stepWith(object, ClearArea);
        return clearing ? clearing : &scene.mainStep(object);
    }

    QString nameOf(const Scene &scene, const SceneObject &object) const override
    {
        const Step &step = scene.mainStep(object);
        return step.command().id() == DrawReadOut
                   ? scene.build().symbols.values[step.command().number("value")].name
                   : scene.lines().statementAt(step.source->location).annotation.name;
    }

    QString firstName(const Scene &scene, const SceneObject &object) const override
    {
        const SceneObject *twin = otherObjectNamed(scene, object, nameOf(scene, object));
        if (!twin || twin > &object || object.placing)
            return {};
        return bindingOf(scene, object) ? newValueLine(scene.build(), {}, {})->name
                                        : freeReadOutName(scene.design());
    }

    Result<Change> rename(const Scene &scene, const SceneObject &object,
                          const QString &name) const override
    {
        if (const Step *binding = bindingOf(scene, object))
            return nameValueOf(scene, object, binding->command().number("value"), name);
        if (otherObjectNamed(scene, object, name))
            return Failure{Tr::tr("this screen has a read-out '%1' already").arg(name)};
        const SourceLocation &line = scene.mainStep(object).source->location;
        return Change{
            {replacing(line, scene.lines().statementAt(line).annotation.nameRange, name)}};
    }

    /// It is aligned within its place.
    TextEdits follow(const Scene &scene, const SceneObject &object,
                     const Command &changed) const override
    {
        const CommandSource &source = *scene.mainStep(object).source;
        if (changed.spec == source.command.spec)
            return {};
        const QRect &area = object.bounds;
        const int x = changed.id() == DrawTextLeft    ? area.left()
                      : changed.id() == DrawTextRight ? area.right()
                                                      : area.center().x();
        return {settingArgument(scene.lines(), source, changed.spec->indexOf("x"), x)};
    }

    void addFields(FieldList &fields) const override
    {
        addValueFields(fields);
        TextKind::addFields(fields);
    }
};

} // namespace

void addReadOutKind(KindList &kinds)
{
    const PaletteEntry entry{
        NewObject::ReadOut, PaletteGroup::Values, "readOut", Tr::tr("Read-out"), AllModels,
        {100, 34},          writeReadOut};
    addKind<ReadOutKind>(kinds, {.type = ObjectType::ReadOut,
                                 .title = entry.title,
                                 .palette = {entry},
                                 .showsValue = true});
}

} // namespace edip
