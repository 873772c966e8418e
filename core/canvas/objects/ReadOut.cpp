// A text that the host replaces. design/ReadOuts.h has what the exports need of it too.

#include "canvas/objects/ObjectWriter.h"
#include "canvas/objects/Text.h"
#include "canvas/properties/FieldList.h"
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
void writeReadOut(ObjectWriter &writer)
{
    constexpr int LeftMiddle = 4;
    const Scene &scene = writer.scene;
    const Argument sample("text", "\"0.0\"");
    if (hasCommand(scene.model(), DrawTextBox)) {
        writer.add(DrawTextBox, {writer.area, {"position", LeftMiddle}, sample});
        writer.wantOpaque(SetTextColours);
    } else {
        writer.add(ClearArea, {writer.area})
            .add(DrawTextRight, {{"x", writer.area.topRight()}, sample});
    }
    writer.mark(Mark::ReadOut, freeReadOutName(scene.design()));

    // The last is the largest of the theme's fonts that fits.
    for (const auto &[role, number] : scene.theme().fonts) {
        const ImageSet *font = scene.design().imagesOf(ObjectKind::Font, number);
        if (font && font->size().height() <= writer.area.height())
            writer.want(SetTextFont, {{"font", number}});
    }
}

/// The first other read-out of the screen that has this name; null if there is none.
const SceneObject *otherReadOutNamed(const Scene &scene, const SceneObject &own,
                                     const QString &name)
{
    const auto found = std::ranges::find_if(scene.objects(), [&](const SceneObject &other) {
        return &other != &own && other.type == own.type && isSameName(scene.nameOf(other), name);
    });
    return found == scene.objects().end() ? nullptr : &*found;
}

FieldChange reformatting(void (*alter)(ReadOutFormat &, const FieldValue &))
{
    return ofObject(
        [alter](const Scene &scene, const SceneObject &object, const FieldValue &value) {
            const QString text = labelOf(scene, scene.mainStep(object)).text;
            ReadOutFormat format = readOutFormat(text);
            alter(format, value);
            return setLabel(scene, scene.mainStep(object), {reformatted(text, format)});
        });
}

void addFormatFields(FieldList &fields, const ReadOutFormat &format)
{
    fields.add(choiceField(
        "decimals", Tr::tr("Decimals"), Tr::tr("The host header tells them to the firmware"),
        format.decimals.value_or(-1),
        {{Tr::tr("Any text"), -1}, {"0", 0}, {"1", 1}, {"2", 2}, {"3", 3}},
        reformatting([](ReadOutFormat &changed, const FieldValue &value) {
            changed.decimals = value.number < 0 ? std::nullopt : std::optional(value.number);
        })));
    const FieldChange setUnit = reformatting([](ReadOutFormat &changed, const FieldValue &value) {
        changed.unit = value.text.trimmed().isEmpty() ? QString() : ' ' + value.text.trimmed();
    });
    if (format.decimals)
        fields.add(textField("unit", Tr::tr("Unit"), format.unit.trimmed(), setUnit));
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
        return isCleared && scene.mainStep(object).command().id() != DrawTextBox ? 1 : 0;
    }

    const Step *placeStep(const Scene &scene, const SceneObject &object) const override
    {
        const Step *clearing = scene.stepWith(object, ClearArea);
        return clearing ? clearing : &scene.mainStep(object);
    }

    QString nameOf(const Scene &scene, const SceneObject &object) const override
    {
        return scene.lines().statementAt(scene.mainStep(object).source->location).annotation.name;
    }

    QString firstName(const Scene &scene, const SceneObject &object) const override
    {
        const SceneObject *twin = otherReadOutNamed(scene, object, nameOf(scene, object));
        return twin && twin < &object ? freeReadOutName(scene.design()) : QString();
    }

    Result<Change> rename(const Scene &scene, const SceneObject &object,
                          const QString &name) const override
    {
        if (otherReadOutNamed(scene, object, name))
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
        fields.addLabel(Tr::tr("Sample"));
        if (const Label sample = labelOf(fields.scene, fields.scene.mainStep(fields.object));
            !sample.isSource)
            addFormatFields(fields, readOutFormat(sample.text));
        TextKind::addFields(fields);
    }
};

} // namespace

void addReadOutKind(KindList &kinds)
{
    const PaletteEntry entry{NewObject::ReadOut, "readOut", Tr::tr("Read-out"),
                             AllModels,          {100, 34}, writeReadOut};
    addKind<ReadOutKind>(kinds, {.type = ObjectType::ReadOut,
                                 .title = entry.title,
                                 .palette = {entry},
                                 .showsValue = true});
}

} // namespace edip
