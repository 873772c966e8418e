#include "canvas/Names.h"
#include "canvas/actions/KeyActions.h"
#include "canvas/parts/Repetition.h"
#include "canvas/properties/Fields.h"
#include "canvas/properties/ShownNames.h"
#include "canvas/values/Bindings.h"
#include "canvas/values/ValueLine.h"
#include "design/Languages.h"
#include "device/CommandTable.h"

namespace edip {
namespace {

constexpr int NoDestination = -1;
constexpr int BackDestination = -2;
constexpr int NoAction = -1;

int optionOfDestination(const Destination &destination)
{
    switch (destination.kind) {
    case Destination::Kind::None: return NoDestination;
    case Destination::Kind::Back: return BackDestination;
    case Destination::Kind::Screen: break;
    }
    return static_cast<int>(destination.screen.kind) << 8 | destination.screen.number;
}

Destination destinationOfOption(int value)
{
    if (value < 0)
        return {value == BackDestination ? Destination::Kind::Back : Destination::Kind::None};
    return {Destination::Kind::Screen, {static_cast<ObjectKind>(value >> 8), value & 0xFF}};
}

QString actionTitle(const KeyAction &action)
{
    using enum KeyAction::Kind;
    switch (action.kind) {
    case SetValue: return Tr::tr("Set a value");
    case StepValue: return Tr::tr("Step a value");
    case ToggleValue: return Tr::tr("Toggle a value");
    case ChooseMember: return Tr::tr("Choose a member of a set");
    case EditValue: return Tr::tr("Let the user edit a value");
    case ClosePopup: return Tr::tr("Close the pop-up");
    case SendCode: return Tr::tr("Send a code");
    case SendText: return Tr::tr("Send a text");
    case SetBargraph: return Tr::tr("Set a bargraph");
    case SetInstrument: return Tr::tr("Set a dial");
    case SetSwitch: return Tr::tr("Set a switch");
    case SetOutput: return Tr::tr("Set an output");
    case ChangeLanguage: return Tr::tr("Change the language");
    case Beep: return Tr::tr("Beep");
    case Dim: return Tr::tr("Dim the backlight");
    case Other: break;
    }
    return Tr::tr("As written in the source");
}

/// The fields for one of a key's codes.
class ActionFieldList
{
public:
    ActionFieldList(const Scene &scene, const SceneObject &key, KeyTrigger trigger, Fields &fields)
        : m_scene(scene)
        , m_key(key)
        , m_trigger(trigger)
        , m_fields(fields)
    {}

    void add(const QString &heading)
    {
        m_fields.push_back({Field::Kind::Heading, named("press"), heading, "TouchMacro"});
        const std::vector<KeyAction> actions = actionsOf(m_scene, m_key, m_trigger);
        for (std::size_t index = 0; index < actions.size(); ++index) {
            addKind(index, actions[index]);
            addArguments(index, actions[index]);
        }
        addKind(std::nullopt, {});
        addDestination();
    }

private:
    QString named(const QString &name) const
    {
        return m_trigger == KeyTrigger::Main ? name : "off." + name;
    }

    void addDestination()
    {
        const Destination destination = destinationOf(m_scene, m_key, m_trigger);
        std::vector<FieldOption> options = {{Tr::tr("None"), NoDestination},
                                            {Tr::tr("Go back"), BackDestination}};
        std::vector<ObjectKey> screens = m_scene.design().screens();
        if (destination.kind == Destination::Kind::Screen
            && std::ranges::count(screens, destination.screen) == 0)
            screens.push_back(destination.screen);
        for (const ObjectKey &screen : screens) {
            if (screen.kind != ObjectKind::SystemMacro)
                options.push_back({shownNameOf(m_scene.design(), screen),
                                   optionOfDestination({Destination::Kind::Screen, screen})});
        }
        const auto leadThere = [trigger = m_trigger](const Scene &scene, const SceneObject &key,
                                                     int option) {
            const Destination chosen = destinationOfOption(option);
            const QString words = chosen.kind == Destination::Kind::Screen
                                      ? scene.design().nameOf(chosen.screen)
                                  : option == BackDestination ? "Back"
                                                              : "";
            return andThen(
                andThen(setDestination(scene, key, chosen, trigger), forObject(nameAfter, words)),
                forObject(chooseOnLeaving));
        };
        m_fields.push_back(choiceField(named("destination"), Tr::tr("Go to screen"),
                                       commandHint(m_scene.model(), CommandId::RunMacro),
                                       optionOfDestination(destination), options,
                                       ofObjectAndNumber(leadThere)));
    }

    void addKind(std::optional<std::size_t> index, const KeyAction &action)
    {
        const std::vector<KeyAction> possible = possibleActions(m_scene, m_key, m_trigger);
        std::vector<FieldOption> options;
        if (std::ranges::count(possible, action.kind, &KeyAction::kind) == 0)
            options.push_back(
                {index ? actionTitle(action) : Tr::tr("Add an action…"), int(action.kind)});
        for (const KeyAction &each : possible)
            options.push_back({actionTitle(each), int(each.kind)});
        if (index)
            options.push_back({Tr::tr("Remove this action"), NoAction});
        const auto choose = [index, possible, old = action.kind,
                             trigger = m_trigger](const Scene &scene, const SceneObject &key,
                                                  int option) -> Result<Change> {
            if (index && option == NoAction)
                return removeAction(scene, key, trigger, *index);
            const auto chosen =
                std::ranges::find(possible, KeyAction::Kind(option), &KeyAction::kind);
            return chosen == possible.end() || chosen->kind == old
                       ? Change{}
                       : putAction(scene, key, trigger, index, *chosen);
        };
        m_fields.push_back(choiceField(
            named(index ? "action" + QString::number(*index) : "newAction"), Tr::tr("Do"),
            action.kind == KeyAction::Kind::Other ? action.text : QString(), int(action.kind),
            options, ofObjectAndNumber(choose)));
    }

    void addValueArguments(std::size_t index, const KeyAction &action)
    {
        const QList<ValueDefinition> &values = m_scene.build().symbols.values;
        const ValueFormat &format = values[action.target].format;
        const QString name = named("action" + QString::number(index));
        const auto put = [index, trigger = m_trigger](const Scene &scene, const SceneObject &key,
                                                      const KeyAction &changed) {
            return putAction(scene, key, trigger, index, changed);
        };
        std::vector<FieldOption> options;
        for (const int value : actionValues(m_scene.build(), action.kind))
            options.push_back({values[value].name, value});
        m_fields.push_back(choiceField(
            name + ".target", "    " + Tr::tr("Which"), {}, action.target, options,
            ofObjectAndNumber([=](const Scene &scene, const SceneObject &key, int value) {
                return put(scene, key,
                           value == action.target
                               ? action
                               : actionOnValue(scene.build(), action.kind, value));
            })));

        if (action.kind == KeyAction::Kind::ChooseMember
            || action.kind == KeyAction::Kind::EditValue)
            return;
        const bool steps = action.kind == KeyAction::Kind::StepValue;
        const QString title = "    " + (steps ? Tr::tr("By") : Tr::tr("To"));
        if (format.kind == ValueKind::Number) {
            m_fields.push_back(
                textField(name + ".value", title, format.textOf({action.value}),
                          ofObjectAndText([=](const Scene &scene, const SceneObject &key,
                                              const QString &text) -> Result<Change> {
                              const Result<int> amount = typedAmount(format, text);
                              return amount ? put(scene, key, {action.kind, action.target, *amount})
                                            : amount.failure();
                          })));
        } else if (action.kind != KeyAction::Kind::ToggleValue) {
            options = steps ? std::vector<FieldOption>{{"+1", 1}, {"-1", -1}}
                            : std::vector<FieldOption>();
            for (const QString &each : steps ? QStringList() : format.names)
                options.push_back({each, int(options.size())});
            m_fields.push_back(choiceField(
                name + ".value", title, {}, action.value, options,
                ofObjectAndNumber([=](const Scene &scene, const SceneObject &key, int amount) {
                    return put(scene, key, {action.kind, action.target, amount});
                })));
        }
    }

    void addArguments(std::size_t index, const KeyAction &action)
    {
        const auto addField = [&](int KeyAction::*member, const QString &title, const char *letters,
                                  Range range, const std::vector<FieldOption> &options = {}) {
            const QString name = member == &KeyAction::target ? ".target" : ".value";
            const Field::Kind kind = !member           ? Field::Kind::Text
                                     : options.empty() ? Field::Kind::Number
                                                       : Field::Kind::Choice;
            m_fields.push_back(
                {kind,
                 named("action" + QString::number(index) + name),
                 "    " + title,
                 commandHint(m_scene.model(), CommandTable::of(m_scene.model()).find(letters)->id),
                 {member ? action.*member : 0, action.text},
                 range,
                 options,
                 ofObject([=, trigger = m_trigger](const Scene &scene, const SceneObject &key,
                                                   const FieldValue &value) {
                     KeyAction changed = action;
                     changed.text = value.text;
                     if (member)
                         changed.*member = value.number;
                     return putAction(scene, key, trigger, index, changed);
                 })});
        };
        std::vector<FieldOption> targets;
        for (const auto &[number, object] : actionTargets(m_scene, action.kind))
            targets.push_back({m_scene.nameOf(*object).isEmpty() ? m_scene.titleOf(*object)
                                                                 : m_scene.nameOf(*object),
                               number});
        const std::vector<FieldOption> levels = {
            {Tr::tr("Off"), 0}, {Tr::tr("On"), 1}, {Tr::tr("Toggle"), 2}};

        using enum KeyAction::Kind;
        switch (action.kind) {
        case SetValue:
        case StepValue:
        case ChooseMember:
        case EditValue:
        case ToggleValue: addValueArguments(index, action); break;
        case SendCode: addField(&KeyAction::value, Tr::tr("Code"), "SB", {1, 255}); break;
        case SendText: addField(nullptr, Tr::tr("Text"), "SB", {}); break;
        case SetBargraph:
        case SetInstrument:
            addField(&KeyAction::target, Tr::tr("Which"), action.kind == SetBargraph ? "BA" : "IA",
                     {1, 32}, targets);
            addField(&KeyAction::value, Tr::tr("Value"), action.kind == SetBargraph ? "BA" : "IA",
                     {0, 254});
            break;
        case SetSwitch:
            addField(&KeyAction::target, Tr::tr("Which"), "AP", {1, 255}, targets);
            addField(&KeyAction::value, Tr::tr("State"), "AP", {}, {levels[0], levels[1]});
            break;
        case SetOutput:
            addField(
                &KeyAction::target, Tr::tr("Output"), "YW",
                {1, CommandTable::of(m_scene.model()).find("YW")->parameters[0].range.maximum});
            addField(&KeyAction::value, Tr::tr("State"), "YW", {}, levels);
            break;
        case ChangeLanguage:
            for (const Language &language : m_scene.design().languages())
                targets.push_back({language.title, language.page});
            addField(&KeyAction::value, Tr::tr("Language"), "MK", {}, targets);
            break;
        case Beep: addField(&KeyAction::value, Tr::tr("Tenths"), "YS", {2, 255}); break;
        case Dim: addField(&KeyAction::value, Tr::tr("Percent"), "YH", {0, 100}); break;
        case ClosePopup:
        case Other: break;
        }
    }

    const Scene &m_scene;
    const SceneObject &m_key;
    KeyTrigger m_trigger;
    Fields &m_fields;
};

} // namespace

Fields actionFields(const Scene &scene, const SceneObject &key)
{
    Fields fields;
    const bool turnsOff = key.type == ObjectType::Switch
                          && !scene.settingBefore(key.mainStep, CommandId::SetRadioGroup).flag(0);
    ActionFieldList(scene, key, KeyTrigger::Main, fields)
        .add(turnsOff ? Tr::tr("When turned on") : Tr::tr("When pressed"));
    if (turnsOff)
        ActionFieldList(scene, key, KeyTrigger::TurnedOff, fields).add(Tr::tr("When turned off"));
    if (key.type != ObjectType::Switch && key.type != ObjectType::Menu
        && !scene.build().symbols.values.isEmpty()) {
        const Step *step = scene.stepWith(key, CommandId::ConfirmKey);
        const Label question = step ? labelOf(scene, *step) : Label();
        const auto ask = [question](const Scene &now, const SceneObject &own, const QString &text) {
            return setQuestion(now, own, {text, question.isSource});
        };
        fields.push_back(textField("question", Tr::tr("Ask first"), question.text,
                                   ofObjectAndText(ask),
                                   commandHint(scene.model(), CommandId::ConfirmKey)));
    }
    if (const int code =
            scene.keyStep(key).command().number(codeArgument(scene, key, KeyTrigger::Main));
        code != 0 && !actionOf(scene, key) && !bindingOf(scene, key))
        fields.push_back({Field::Kind::Note, "sends",
                          Tr::tr("While it has no action, it tells the host when it is used."),
                          Tr::tr("It sends its code %1").arg(code)});
    const auto open = [](const Scene &now, const SceneObject &own, const FieldValue &) {
        return openAction(now, own);
    };
    fields.push_back(buttonField("action", Tr::tr("Edit in the Source"), ofObject(open)));
    return fields;
}

} // namespace edip
