#include "preview/canvas/properties/Fields.h"

#include "canvas/Properties.h"
#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/Screens.h"
#include "device/CommandTable.h"
#include "preview/canvas/properties/FieldOptions.h"
#include "preview/canvas/properties/ParameterTitles.h"

namespace edip {
namespace {

/// For a change of the one selected object.
template <typename Edit>
auto ofObject(Edit edit)
{
    return [edit](const Scene &scene, const Objects &objects,
                  const FieldValue &value) -> Result<Change> {
        return objects.size() == 1 ? edit(scene, *objects.front(), value) : Change{};
    };
}

class FieldList
{
public:
    FieldList(const Scene &scene, const SceneObject &object)
        : m_scene(scene)
        , m_object(object)
        , m_main(scene.mainStep(object))
    {}

    void addMainCommand()
    {
        fields.push_back(
            {Field::Kind::Heading, "object", typeName(m_object.type), m_main.command().spec->help});
        addArguments(m_main);
        if (const std::optional<Alignment> alignment = alignmentOf(m_scene, m_main)) {
            fields.push_back({Field::Kind::Choice,
                              "alignment",
                              Tr::tr("Alignment"),
                              {},
                              {int(*alignment)},
                              {},
                              {{Tr::tr("Left"), 0}, {Tr::tr("Centre"), 1}, {Tr::tr("Right"), 2}},
                              ofObject([](const Scene &scene, const SceneObject &object,
                                          const FieldValue &value) {
                                  return setAlignment(scene, scene.mainStep(object),
                                                      Alignment(value.number));
                              })});
        }
        std::vector<FieldOption> variants;
        for (const CommandId id : variantsOf(m_main.command().id())) {
            if (const CommandSpec *spec = CommandTable::of(m_scene.model()).find(id))
                variants.push_back({spec->name() + ' ' + spec->help, int(id)});
        }
        if (variants.size() > 1) {
            fields.push_back({Field::Kind::Choice,
                              "variant",
                              Tr::tr("Form"),
                              {},
                              {int(m_main.command().id())},
                              {},
                              variants,
                              ofObject([](const Scene &scene, const SceneObject &object,
                                          const FieldValue &value) {
                                  return setVariant(scene, object, CommandId(value.number));
                              })});
        }
        if (m_object.type == ObjectType::Keyboard)
            fields.push_back({Field::Kind::Button, LayoutsField, Tr::tr("Edit Layouts…")});
    }

    void addGeometry()
    {
        fields.push_back({Field::Kind::Heading, "geometry", Tr::tr("Geometry")});
        addMeasure("x", Tr::tr("Left"), &QRect::left, &QRect::moveLeft);
        addMeasure("y", Tr::tr("Top"), &QRect::top, &QRect::moveTop);
        if (isResizable(m_scene, m_object)) {
            addMeasure("width", Tr::tr("Width"), &QRect::width, &QRect::setWidth);
            addMeasure("height", Tr::tr("Height"), &QRect::height, &QRect::setHeight);
        }
        for (const SourceNote *constant : constantsOf(m_scene, m_object)) {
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
                     return found == all.end() ? Change{}
                                               : setConstant(scene, **found, value.number);
                 })});
        }
    }

    void addAction()
    {
        if (!downCodeArgument(m_main.command()))
            return;
        const std::optional<ObjectKey> destination = destinationOf(m_scene, m_object);
        std::vector<FieldOption> screens = screenOptions(m_scene);
        if (!destination)
            screens.insert(screens.begin(), {Tr::tr("None"), 0});
        fields.push_back({Field::Kind::Heading, "press", Tr::tr("On press")});
        fields.push_back(
            {Field::Kind::Choice,
             "destination",
             Tr::tr("Go to screen"),
             {},
             {destination ? optionOfScreen(*destination) : 0},
             {},
             screens,
             ofObject([](const Scene &scene, const SceneObject &key, const FieldValue &value) {
                 return value.number == 0
                            ? Change{}
                            : setDestination(scene, key, screenOfOption(value.number));
             })});
        fields.push_back(
            {.kind = Field::Kind::Button,
             .name = "action",
             .title = Tr::tr("Edit Action"),
             .change = ofObject([](const Scene &scene, const SceneObject &key, const FieldValue &) {
                 return openAction(scene, key);
             })});
    }

    void addCompanions()
    {
        for (const int index : m_object.steps) {
            const Step &step = m_scene.steps()[index];
            const CommandSpec &spec = *step.command().spec;
            if (&step == &m_main || spec.id == CommandId::DefineKeyboard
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
        for (const int index : m_object.steps) {
            for (const CommandId id :
                 stylesOf(m_scene.model(), m_scene.steps()[index].command().id())) {
                const Command &setting = m_scene.settingBefore(index, id);
                if (std::ranges::count(fields, setting.spec->letters, &Field::name) > 0)
                    continue;
                fields.push_back(headingFor(*setting.spec));
                for (int argument = 0; argument < setting.numbers.size(); ++argument) {
                    addNumber(setting, argument).change = [id, argument](const Scene &scene,
                                                                         const Objects &objects,
                                                                         const FieldValue &value) {
                        return restyle(scene, objects, id, argument, value.number);
                    };
                }
            }
        }
    }

    std::vector<Field> fields;

private:
    static Field headingFor(const CommandSpec &spec)
    {
        return {Field::Kind::Heading, spec.letters, spec.name() + ' ' + spec.help,
                spec.signature()};
    }

    Field &addNumber(const Command &command, int argument)
    {
        const Parameter &parameter = command.spec->parameters[argument];
        Field field{Field::Kind::Number,         command.spec->letters + '.' + parameter.name,
                    titleOfParameter(parameter), parameter.help,
                    {command.number(argument)},  parameter.range,
                    cachedOptions(parameter)};
        for (const int special : parameter.specialValues)
            field.range = {std::min(field.range.minimum, special),
                           std::max(field.range.maximum, special)};
        if (command.id() == CommandId::ShowKeyboard && argument == 1)
            field.options = editBoxOptions();
        field.kind = field.options.empty() ? Field::Kind::Number : Field::Kind::Choice;
        return fields.emplace_back(std::move(field));
    }

    std::vector<FieldOption> cachedOptions(const Parameter &parameter)
    {
        if (parameter.kind != ParameterKind::Colour)
            return optionsFor(m_scene, parameter);
        if (m_colours.empty())
            m_colours = optionsFor(m_scene, parameter);
        return m_colours;
    }

    std::vector<FieldOption> editBoxOptions() const
    {
        std::vector<FieldOption> options = {{Tr::tr("The host"), 0}};
        for (const SceneObject &object : m_scene.objects()) {
            if (object.type == ObjectType::EditBox)
                options.push_back(
                    {m_scene.titleOf(object), m_scene.mainStep(object).command().number(0)});
        }
        return options;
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
            fields.push_back({.kind = Field::Kind::Text,
                              .name = command.spec->letters + ".label",
                              .title = label.isSource ? Tr::tr("Text, as source") : Tr::tr("Text"),
                              .help = command.spec->parameters.back().help,
                              .value = {.text = label.text},
                              .change = ofStep([label](const Scene &scene, const SceneObject &,
                                                       const Step &own, const FieldValue &value) {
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

    void addMeasure(const QString &name, const QString &title, int (QRect::*get)() const,
                    void (QRect::*set)(int))
    {
        const QSize screen = m_scene.picture().size();
        const bool isSize = get == &QRect::width || get == &QRect::height;
        fields.push_back({Field::Kind::Number,
                          name,
                          title,
                          {},
                          {(m_object.bounds.*get)()},
                          {isSize ? 1 : 0, std::max(screen.width(), screen.height())},
                          {},
                          ofObject([set, isSize](const Scene &scene, const SceneObject &object,
                                                 const FieldValue &value) {
                              QRect bounds = object.bounds;
                              (bounds.*set)(value.number);
                              if (!isSize)
                                  return moveBy(scene, {&object},
                                                bounds.topLeft() - object.bounds.topLeft());
                              Reshape reshape(scene);
                              reshape.resize(object, bounds & scene.picture().bounds());
                              return reshape.change();
                          })});
    }

    const Scene &m_scene;
    const SceneObject &m_object;
    const Step &m_main;
    std::vector<FieldOption> m_colours;
};

} // namespace

std::vector<Field> fieldsOf(const Scene &scene, const Objects &objects)
{
    if (objects.empty())
        return {{Field::Kind::Note, "hint",
                 Tr::tr("Select an object, or place one from the palette.")}};
    FieldList list(scene, *objects.front());
    if (const Status unlocked = checkUnlocked(scene, objects); !unlocked)
        return {{Field::Kind::Note, "lock", unlocked.message()}};
    if (objects.size() == 1) {
        list.addMainCommand();
        list.addGeometry();
        list.addAction();
        list.addCompanions();
    } else {
        list.fields.push_back(
            {Field::Kind::Note, "several",
             Tr::tr("%1 objects. A style changes for all that have it.").arg(objects.size())});
    }
    list.addStyles();
    return std::move(list.fields);
}

} // namespace edip
