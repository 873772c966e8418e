#include "canvas/objects/Text.h"

#include "canvas/objects/ObjectWriter.h"
#include "canvas/properties/FieldList.h"

namespace edip {
namespace {

using enum CommandId;

void writeText(ObjectWriter &writer)
{
    writer.add(DrawTextLeft, {{"x", writer.area.topLeft()}, {"text", "\"Text\""}});
}

void writeTextBox(ObjectWriter &writer)
{
    constexpr int Centre = 5;
    writer.add(DrawWrappedText, {writer.area, {"position", Centre}, {"text", "\"Text\""}});
}

/// Where `#ZB` puts its text.
std::vector<FieldOption> positionOptions()
{
    return {{Tr::tr("Left"), 4},        {Tr::tr("Centre"), 5}, {Tr::tr("Right"), 6},
            {Tr::tr("Top left"), 1},    {Tr::tr("Top"), 2},    {Tr::tr("Top right"), 3},
            {Tr::tr("Bottom left"), 7}, {Tr::tr("Bottom"), 8}, {Tr::tr("Bottom right"), 9}};
}

} // namespace

TextEdits TextKind::follow(const Scene &scene, const SceneObject &text,
                           const Command &changed) const
{
    const CommandSource &source = *scene.mainStep(text).source;
    if (changed.spec == source.command.spec
        || scene.settingBefore(text.mainStep, SetTextAngle).flag(0))
        return {};
    Stage before = scene.before();
    for (int step = 0; step < text.mainStep; ++step)
        before.perform(*scene.steps()[step].source);

    // Tried in the middle of the screen, where the least of it is cut off.
    const auto leftEdgeOf = [&](Command trial) {
        trial.set("x", scene.picture().width() / 2);
        return before.perform(trial).left();
    };
    const int x = changed.number("x") + leftEdgeOf(source.command) - leftEdgeOf(changed);
    return {settingArgument(scene.lines(), source, changed.spec->indexOf("x"),
                            std::clamp(x, 0, scene.picture().width()))};
}

void TextKind::addLookFields(FieldList &fields) const
{
    fields.addFontAndInk(Tr::tr("Colour"));
    fields.addFill(Tr::tr("Background"), SetTextColours);
}

void TextKind::addFields(FieldList &fields) const
{
    EditableKind::addFields(fields);
    if (Field *position = fields.promoteOwn("position", Tr::tr("Alignment"))) {
        position->kind = Field::Kind::Choice;
        position->options = positionOptions();
    }
}

void addTextKinds(KindList &kinds)
{
    const PaletteEntry text{NewObject::Text, PaletteGroup::Texts, "text",
                            Tr::tr("Text"),  AllModels,           {24, 10},
                            writeText};
    const PaletteEntry box{NewObject::TextBox, PaletteGroup::Texts, "textBox",
                           Tr::tr("Text box"), AllModels,           {80, 22},
                           writeTextBox};
    addKind<TextKind>(kinds, {ObjectType::Text, text.title, {text}});
    addKind<TextKind>(kinds, {ObjectType::TextBox, box.title, {box}});
}

} // namespace edip
