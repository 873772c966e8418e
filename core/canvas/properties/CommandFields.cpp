#include "canvas/Restructure.h"
#include "canvas/properties/Arguments.h"
#include "canvas/properties/FieldOptions.h"
#include "canvas/properties/Fields.h"
#include "canvas/properties/ParameterTitles.h"
#include "device/CommandTable.h"

namespace edip {
namespace {

class CommandFieldList
{
public:
    CommandFieldList(const Scene &scene, const SceneObject &object)
        : m_scene(scene)
        , m_object(object)
    {}

    void addCommands()
    {
        for (const int index : m_object.steps) {
            const Step &step = m_scene.steps()[index];
            const CommandSpec &spec = *step.command().spec;
            if (spec.id == CommandId::DefineKeyboard || spec.id == CommandId::SetKeyboardLabel)
                continue;
            fields.push_back(headingFor(spec));
            addArguments(step);
            if (fields.back().kind == Field::Kind::Heading)
                fields.pop_back();
        }
    }

    void addStyles()
    {
        for (const int index : m_object.steps) {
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
        if (hasLabel(step)) {
            const Label label = labelOf(m_scene, step);
            fields.push_back(
                {.kind = Field::Kind::Text,
                 .name = command.spec->letters + ".label",
                 .title = label.isSource ? Tr::tr("Text, as source") : Tr::tr("Text"),
                 .help = command.spec->signature() + '\n' + command.spec->parameters.back().help,
                 .value = {.text = label.text},
                 .change = ofStep([label](const Scene &scene, const SceneObject &, const Step &own,
                                          const FieldValue &value) {
                     return setLabel(scene, own, {value.text, label.isSource});
                 })});
        }
        const std::optional<Companion> role = companionRole(command.id());
        for (int i = 0; i < std::ssize(command.spec->parameters); ++i) {
            if (!command.spec->parameters[i].isNumber() || axisOf(command, i)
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
