#include "canvas/values/StateFields.h"

#include "canvas/properties/FieldList.h"
#include "canvas/properties/FieldOptions.h"
#include "canvas/properties/Fields.h"
#include "canvas/values/Bindings.h"
#include "canvas/values/States.h"
#include "canvas/values/ValueLine.h"
#include "device/Tr.h"

namespace edip {
namespace {

constexpr int WithoutValue = -1;
constexpr int WithNewValue = -2;

using ValueUse =
    std::function<Result<Change>(const Scene &, const SceneObject &, std::optional<int>)>;

/// A list of the values that suit, which also offers none and a new one that is on or off.
Field valueField(const Scene &scene, const QString &name, const QString &title, const Step *step,
                 bool takesNumbers, const ValueUse &use)
{
    std::vector<FieldOption> options;
    if (!step || step->command().id() != CommandId::DrawLamp)
        options.push_back({takesNumbers ? Tr::tr("Always") : Tr::tr("None"), WithoutValue});
    for (int index = 0; const ValueDefinition &value : scene.build().symbols.values) {
        if (!value.format.names.isEmpty()
            || (takesNumbers && value.format.kind == ValueKind::Number))
            options.push_back({value.name, index});
        ++index;
    }
    options.push_back({Tr::tr("New value"), WithNewValue});
    const auto choose = [use](const Scene &now, const SceneObject &object,
                              int option) -> Result<Change> {
        if (option != WithNewValue)
            return use(now, object,
                       option >= 0 && option < now.build().symbols.values.size()
                           ? std::optional(option)
                           : std::nullopt);
        const ValueLine line = *newValueLine(now.build(), {}, "off");
        return andThen(declareValues(now, {line}),
                       forObject([use, line](const Scene &later, const SceneObject &own) {
                           return use(later, own, later.build().symbols.findValue(line.name));
                       }));
    };
    return choiceField(name, title, {}, step ? step->command().number("value") : WithoutValue,
                       options, ofObjectAndNumber(choose));
}

void addValueName(FieldList &fields, const QString &name, int value)
{
    fields.add(textField(name, "    " + Tr::tr("Value's name"),
                         fields.scene.build().symbols.values[value].baseName(),
                         [value](const Scene &scene, const Objects &, const FieldValue &given) {
                             return value < scene.build().symbols.values.size()
                                        ? renameValue(scene, value, given.text)
                                        : Change{};
                         }));
}

void addConditionFields(FieldList &fields, ConditionKind kind, const QString &name,
                        const QString &title)
{
    const Scene &scene = fields.scene;
    const Step *step = conditionOf(scene, fields.object, kind);
    fields.add(valueField(
        scene, name, title, step, true,
        [kind](const Scene &now, const SceneObject &object, std::optional<int> value) {
            // It starts as it is now, so that the object stays in sight.
            const ValueFormat format =
                value ? now.build().symbols.values[*value].format : ValueFormat();
            const bool isOff = format.kind == ValueKind::OnOff && format.initial.number == 0;
            const int state = isOff ? 1 : format.initial.number.value_or(0);
            return setCondition(now, object, kind,
                                value ? std::optional(
                                    ObjectCondition{*value, state, isOff || !format.initial.number})
                                      : std::nullopt);
        }));
    if (!step)
        return;

    const CommandId id = step->command().id();
    const ObjectCondition old{step->command().number("value"), step->command().number("state"),
                              id == CommandId::HideIf || id == CommandId::DisableIf};
    const ValueFormat format = scene.build().symbols.values[old.value].format;
    const auto set = [kind, old](const Scene &now, const SceneObject &object, int state,
                                 bool isNegated) {
        return old.value < now.build().symbols.values.size()
                   ? setCondition(now, object, kind, ObjectCondition{old.value, state, isNegated})
                   : Change{};
    };

    // An option is twice the state, and one more for its opposite.
    std::vector<FieldOption> options = {{Tr::tr("is at least"), 0}, {Tr::tr("is below"), 1}};
    if (format.kind == ValueKind::OnOff)
        options = {{Tr::tr("is on"), 2 * old.state + 1 - old.state},
                   {Tr::tr("is off"), 2 * old.state + old.state}};
    if (format.kind == ValueKind::Choice)
        options.clear();
    for (int option = 0; format.kind == ValueKind::Choice && option < 2 * format.names.size();
         ++option)
        options.push_back({(option % 2 == 0 ? Tr::tr("is %1") : Tr::tr("is not %1"))
                               .arg(format.names[option / 2]),
                           option});
    const bool isNumber = format.kind == ValueKind::Number;
    fields.add(
        choiceField(name + ".state", "    " + Tr::tr("While it"), fields.hint(id),
                    (isNumber ? 0 : 2 * old.state) + (old.isNegated ? 1 : 0), options,
                    ofObjectAndNumber([=](const Scene &now, const SceneObject &object, int option) {
                        return set(now, object, isNumber ? old.state : option / 2, option % 2 == 1);
                    })));
    if (isNumber) {
        fields.add(textField(name + ".limit", "    " + Tr::tr("Limit"), format.textOf({old.state}),
                             ofObjectAndText([=](const Scene &now, const SceneObject &object,
                                                 const QString &text) -> Result<Change> {
                                 const Result<int> limit = typedAmount(format, text);
                                 return limit ? set(now, object, *limit, old.isNegated)
                                              : limit.failure();
                             })));
    }
    addValueName(fields, name + ".name", old.value);
}

/// One for each value that the object's looks follow. They change nothing in the source.
void addShownStates(FieldList &fields)
{
    const Scene &scene = fields.scene;
    std::map<int, std::set<int>> limits;
    for (const int own : fields.object.allSteps()) {
        for (int step = own; step < scene.steps()[own].end; ++step) {
            const Command &command = scene.steps()[step].command();
            if (opensCondition(command.id()))
                limits[command.number("value")].insert(
                    {command.number("state") - 1, command.number("state")});
            else if (givesStates(command.id())
                     || (showsValue(command.id())
                         && !scene.build()
                                 .symbols.values[command.number("value")]
                                 .format.names.isEmpty()))
                limits[command.number("value")];
        }
    }
    if (!limits.empty())
        fields.add({Field::Kind::Heading, "shownStates", Tr::tr("Show on the canvas")});
    for (const auto &[index, numbers] : limits) {
        const ValueDefinition &value = scene.build().symbols.values[index];
        std::vector<FieldOption> options;
        for (const QString &name : value.format.names)
            options.push_back({name, int(options.size())});
        constexpr int AsItStarts = std::numeric_limits<int>::min();
        const int start = options.empty() ? AsItStarts : value.format.initial.number.value_or(0);
        if (options.empty())
            options.push_back({value.format.textOf(value.format.initial), AsItStarts});
        for (const int number : start == AsItStarts ? numbers : std::set<int>())
            options.push_back({value.format.textOf({number}), number});
        const ShownStates &shown = scene.view().states;
        fields.add(choiceField(
            "shown." + value.name, value.name, {},
            shown.contains(value.name) ? shown.at(value.name) : start, options,
            [name = value.name, start](const Scene &now, const Objects &, const FieldValue &given) {
                SceneView view = now.view();
                view.states[name] = given.number;
                if (given.number == start)
                    view.states.erase(name);
                return Change{.view = view};
            }));
    }
}

} // namespace

void addStateListFields(FieldList &fields)
{
    const Scene &scene = fields.scene;
    const std::optional<CommandId> id = stateListFor(scene, fields.object);
    const Step *list = stateListOf(scene, fields.object);
    if (!id)
        return;
    fields.add(valueField(scene, "follows",
                          id == CommandId::DrawLamp        ? Tr::tr("Value")
                          : id == CommandId::ColourByValue ? Tr::tr("Colour by")
                                                           : Tr::tr("Picture by"),
                          list, false, followValue));
    if (!list)
        return;
    const Command &command = list->command();
    const int value = command.number("value");
    const QStringList &names = scene.build().symbols.values[value].format.names;
    if (id != CommandId::DrawLamp)
        addValueName(fields, "follows.name", value);
    fields.add(textField(
        "follows.names", "    " + Tr::tr("States"),
        readableText(scene.build().symbols.values[value].sampleOn(0)),
        [value](const Scene &now, const Objects &, const FieldValue &given) {
            return value < now.build().symbols.values.size() ? setSample(now, value, given.text)
                                                             : Change{};
        },
        Tr::tr("Their names with | between them, or on or off")));
    for (int state = 0; state < std::min(int(names.size()), MaxStates); ++state) {
        const int argument = command.spec->indexOf("first") + state;
        Parameter parameter = command.spec->parameters[argument];
        if (parameter.kind == ParameterKind::Number)
            parameter.name = "pattern";
        const bool isColour = parameter.kind == ParameterKind::Colour;
        fields.add(
            {isColour ? Field::Kind::Colour : Field::Kind::Choice,
             "state" + QString::number(state),
             "    " + names[state],
             fields.hint(*id),
             {command.number(argument)},
             parameter.range,
             isColour ? std::vector<FieldOption>() : optionsFor(scene, parameter),
             ofObjectAndNumber([state](const Scene &now, const SceneObject &object, int entry) {
                 return setStateEntry(now, object, state, entry);
             })});
    }
}

void addStateFields(FieldList &fields)
{
    using enum ObjectType;
    const Scene &scene = fields.scene;
    const SceneObject &object = fields.object;
    const bool isPressable = scene.stepWith(object, CommandId::DefinePress) != nullptr;
    if (isPressable || object.type == Border || object.type == Picture || object.type == FilledArea
        || object.type == Placing) {
        fields.add(choiceField("pressable", Tr::tr("Can be pressed"),
                               fields.hint(CommandId::DefinePress), isPressable ? 1 : 0,
                               {{Tr::tr("No"), 0}, {Tr::tr("Yes"), 1}},
                               ofObjectAndNumber(setPressable)));
        if (isPressable)
            fields.append(actionFields(scene, object));
    }
    if (!showsValues(scene) || object.type == Keyboard || object.type == Banner
        || object.type == Popup)
        return;
    fields.add({Field::Kind::Heading, "states", Tr::tr("States")});
    if (object.type != Lamp)
        addStateListFields(fields);
    addConditionFields(fields, ConditionKind::Visible, "visible", Tr::tr("Visible by"));
    if (downCodeArgument(scene.keyStep(object).command()) || object.type == Placing
        || object.type == Bargraph || object.type == Instrument
        || (isValueWidget(fields.main.id()) && object.type != Chart)
        || conditionOf(scene, object, ConditionKind::Enabled))
        addConditionFields(fields, ConditionKind::Enabled, "enabled", Tr::tr("Enabled by"));
    addShownStates(fields);
}

} // namespace edip
