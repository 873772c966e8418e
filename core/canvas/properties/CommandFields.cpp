#include "canvas/Restructure.h"
#include "canvas/properties/Arguments.h"
#include "canvas/properties/FieldOptions.h"
#include "canvas/properties/Fields.h"
#include "device/CommandSpec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"

#include <QHash>

namespace edip {
namespace {

/// A label for the property panel. The table's own name stands in for one that is missing.
QString titleOfParameter(const Parameter &parameter)
{
    static const QHash<QString, QString> titles = {
        {"activated", Tr::tr("On entering")},
        {"activeBackground", Tr::tr("Active back")},
        {"activeForeground", Tr::tr("Active text")},
        {"angle", Tr::tr("Angle")},
        {"animation", Tr::tr("Animation")},
        {"background", Tr::tr("Background")},
        {"bar", Tr::tr("Number")},
        {"border", Tr::tr("Border")},
        {"bottom", Tr::tr("Bottom")},
        {"box", Tr::tr("Box")},
        {"button", Tr::tr("Button")},
        {"character", Tr::tr("Character")},
        {"code", Tr::tr("Code")},
        {"colour", Tr::tr("Colour")},
        {"deactivated", Tr::tr("On leaving")},
        {"down", Tr::tr("Code on press")},
        {"dx", Tr::tr("Across")},
        {"dy", Tr::tr("Down")},
        {"end", Tr::tr("End")},
        {"fill", Tr::tr("Fill")},
        {"first", Tr::tr("First")},
        {"flashing", Tr::tr("Flashing")},
        {"font", Tr::tr("Font")},
        {"foreground", Tr::tr("Foreground")},
        {"frame", Tr::tr("Frame")},
        {"gap", Tr::tr("Gap")},
        {"gauge", Tr::tr("Number")},
        {"group", Tr::tr("Group")},
        {"height", Tr::tr("Height")},
        {"inner", Tr::tr("Inner")},
        {"instrument", Tr::tr("Instrument")},
        {"item", Tr::tr("Item")},
        {"keep", Tr::tr("Keep")},
        {"kind", Tr::tr("Kind")},
        {"layout", Tr::tr("Layout")},
        {"left", Tr::tr("Left")},
        {"length", Tr::tr("Length")},
        {"letterFont", Tr::tr("Letter font")},
        {"line", Tr::tr("Line")},
        {"lines", Tr::tr("Lines")},
        {"macro", Tr::tr("Macro")},
        {"mode", Tr::tr("Mode")},
        {"normal", Tr::tr("Normal")},
        {"on", Tr::tr("On")},
        {"outer", Tr::tr("Outer")},
        {"pattern", Tr::tr("Pattern")},
        {"picture", Tr::tr("Picture")},
        {"player", Tr::tr("Number")},
        {"position", Tr::tr("Position")},
        {"pressed", Tr::tr("Pressed")},
        {"pressedBackground", Tr::tr("Pressed back")},
        {"pressedFill", Tr::tr("Pressed fill")},
        {"pressedForeground", Tr::tr("Pressed front")},
        {"pressedInner", Tr::tr("Pressed inner")},
        {"pressedOuter", Tr::tr("Pressed outer")},
        {"right", Tr::tr("Right")},
        {"specialBorder", Tr::tr("Special border")},
        {"specialLetterFont", Tr::tr("Special letters")},
        {"specialWordFont", Tr::tr("Special words")},
        {"start", Tr::tr("Start")},
        {"step", Tr::tr("Step")},
        {"style", Tr::tr("Style")},
        {"text", Tr::tr("Text")},
        {"thickness", Tr::tr("Thickness")},
        {"time", Tr::tr("Time")},
        {"top", Tr::tr("Top")},
        {"type", Tr::tr("Type")},
        {"up", Tr::tr("Code on release")},
        {"value", Tr::tr("Value")},
        {"width", Tr::tr("Width")},
        {"wordFont", Tr::tr("Word font")},
        {"zoomX", Tr::tr("Zoom across")},
        {"zoomY", Tr::tr("Zoom down")},
    };
    QString title = parameter.shownName();
    title.front() = title.front().toUpper();
    return parameter.ownTranslation.isEmpty() ? titles.value(parameter.name, title) : title;
}

class CommandFieldList
{
public:
    CommandFieldList(const Scene &scene, const SceneObject &object)
        : m_scene(scene)
        , m_object(object)
    {}

    void addCommands()
    {
        for (const int index : m_object.allSteps()) {
            const Step &step = m_scene.steps()[index];
            const CommandSpec &spec = *step.command().spec;
            if (givesStates(spec.id) || (isWidget(spec.id) && spec.id != CommandId::DrawCheckBox)
                || spec.id == CommandId::PlacePart || spec.id == CommandId::DefineKeyboard
                || spec.id == CommandId::SetKeyboardLabel)
                continue;
            fields.push_back(headingFor(spec));
            addArguments(step);
            if (fields.back().kind == Field::Kind::Heading)
                fields.pop_back();
        }
    }

    void addStyles()
    {
        for (const int index : m_object.allSteps()) {
            for (const CommandId id :
                 stylesOf(m_scene.model(), m_scene.steps()[index].command().id())) {
                const Command &setting = m_scene.settingBefore(index, id);
                if (std::ranges::count(fields, setting.spec->letters, &Field::name) > 0)
                    continue;
                fields.push_back(headingFor(*setting.spec));
                for (int argument = 0; argument < setting.numbers.size(); ++argument) {
                    addNumber(setting, argument).change =
                        [id, name = setting.spec->parameters[argument].name](
                            const Scene &scene, const Objects &objects, const FieldValue &value) {
                            return restyle(scene, objects, id, {{name, value.number}});
                        };
                }
            }
        }
    }

    Fields fields;

private:
    static Field headingFor(const CommandSpec &spec)
    {
        return {Field::Kind::Heading, spec.letters, spec.help, spec.signature()};
    }

    Field &addNumber(const Command &command, int argument)
    {
        const Parameter &parameter = command.spec->parameters[argument];
        Field field{
            Field::Kind::Number,           command.spec->letters + '.' + parameter.name,
            titleOfParameter(parameter),   command.spec->signature() + '\n' + parameter.help,
            {command.number(argument)},    parameter.range,
            optionsFor(m_scene, parameter)};
        for (const int special : parameter.specialValues)
            field.range = {std::min(field.range.minimum, special),
                           std::max(field.range.maximum, special)};
        field.kind = parameter.kind == ParameterKind::Colour ? Field::Kind::Colour
                     : field.options.empty()                 ? Field::Kind::Number
                                                             : Field::Kind::Choice;
        return fields.emplace_back(std::move(field));
    }

    /// Without its coordinates, and the number by which it names its owner.
    void addArguments(const Step &step)
    {
        const auto ofStep = [ref = step.ref](auto edit) {
            return ofObject([ref, edit](const Scene &scene, const SceneObject &object,
                                        const FieldValue &value) -> Result<Change> {
                const auto found = std::ranges::find(scene.steps(), ref, &Step::ref);
                return scene.objectWith(ref) == &object ? edit(scene, object, *found, value)
                                                        : Change{};
            });
        };
        const Command &command = step.command();
        if (hasLabel(step) && command.id() != CommandId::DrawReadOut) {
            const Label label = labelOf(m_scene, step);
            const auto relabel = [label](const Scene &scene, const SceneObject &, const Step &own,
                                         const FieldValue &value) {
                return setLabel(scene, own, {value.text, label.isSource});
            };
            fields.push_back(
                textField(command.spec->letters + ".label",
                          label.isSource ? Tr::tr("Text, as source") : Tr::tr("Text"), label.text,
                          ofStep(relabel),
                          command.spec->signature() + '\n' + command.spec->parameters.back().help));
        }
        const std::optional<Companion> role = companionRole(command.id());
        for (int i = 0; i < std::ssize(command.spec->parameters); ++i) {
            const Parameter &parameter = command.spec->parameters[i];
            if (!parameter.isNumber() || parameter.kind == ParameterKind::Value
                || parameter.kind == ParameterKind::Amount || axisOf(command, i)
                || (role && role->numberArgument == i))
                continue;
            Field &field = addNumber(command, i);
            if (const QString written = m_scene.lines().argument(*step.source, i);
                written != QString::number(command.number(i)))
                field.value.text = written;
            field.change = ofStep([i](const Scene &scene, const SceneObject &object,
                                      const Step &own, const FieldValue &value) {
                return setArgument(scene, object, own, i, value.number);
            });
        }
    }

    const Scene &m_scene;
    const SceneObject &m_object;
};

} // namespace

QString commandHint(const Model &model, CommandId id)
{
    const CommandSpec *spec = CommandTable::of(model).find(id);
    return spec ? spec->signature() + '\n' + spec->help : QString();
}

Fields commandFields(const Scene &scene, const SceneObject &object, bool stylesOnly)
{
    CommandFieldList list(scene, object);
    if (!stylesOnly)
        list.addCommands();
    list.addStyles();
    for (Field &field : list.fields)
        field.isDetail = true;
    return std::move(list.fields);
}

} // namespace edip
