#include "canvas/actions/KeyActions.h"

#include "canvas/Names.h"
#include "canvas/ObjectLabels.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/values/Bindings.h"
#include "canvas/values/ValueLine.h"
#include "design/Languages.h"
#include "design/NumberNames.h"
#include "design/ScreenMacros.h"
#include "edit/LineEdits.h"
#include "language/KnownLanguages.h"

namespace edip {
namespace {

/// A key with a macro is silent, so its macro sends what the display would have.
constexpr QByteArrayView KeyReplyStart = "\x1B"
                                         "A\x01";

/// The command of an action, with the names of its parameters.
struct ActionCommand {
    KeyAction::Kind kind;
    CommandId id;
    const char *value;
    const char *target = nullptr;
};

constexpr std::array ActionCommands = {
    ActionCommand{KeyAction::Kind::SetValue, CommandId::SetValue, "amount", "value"},
    ActionCommand{KeyAction::Kind::StepValue, CommandId::StepValue, "step", "value"},
    ActionCommand{KeyAction::Kind::ToggleValue, CommandId::ToggleValue, nullptr, "value"},
    ActionCommand{KeyAction::Kind::ChooseMember, CommandId::ChooseMember, nullptr, "value"},
    ActionCommand{KeyAction::Kind::EditValue, CommandId::EditValue, nullptr, "value"},
    ActionCommand{KeyAction::Kind::ClosePopup, CommandId::ClosePopup, nullptr},
    ActionCommand{KeyAction::Kind::SetBargraph, CommandId::SetBargraphValue, "value", "bar"},
    ActionCommand{KeyAction::Kind::SetInstrument, CommandId::SetInstrumentValue, "value", "gauge"},
    ActionCommand{KeyAction::Kind::SetSwitch, CommandId::SetSwitch, "on", "code"},
    ActionCommand{KeyAction::Kind::SetOutput, CommandId::WriteOutput, "level", "output"},
    ActionCommand{KeyAction::Kind::ChangeLanguage, CommandId::SelectPage, "page"},
    ActionCommand{KeyAction::Kind::Beep, CommandId::SwitchBuzzer, "time"},
    ActionCommand{KeyAction::Kind::Dim, CommandId::SetBrightness, "percent"}};

KeyAction actionIn(const Scene &scene, const CommandSource &source)
{
    const Command &command = source.command;
    const auto known = std::ranges::find(ActionCommands, command.id(), &ActionCommand::id);
    if (known != ActionCommands.end())
        return {known->kind, known->target ? command.number(known->target) : 0,
                known->value ? command.number(known->value) : 0};
    if (command.id() == CommandId::SendBytes) {
        if (command.data.size() == KeyReplyStart.size() + 1
            && command.data.startsWith(KeyReplyStart))
            return {KeyAction::Kind::SendCode, 0, uchar(command.data.back())};
        const std::vector<Expression> arguments =
            scene.lines().statementAt(source.location).arguments;
        if (arguments.size() == 1 && arguments[0].kind == Expression::Kind::String)
            return {.kind = KeyAction::Kind::SendText, .text = arguments[0].text};
    }
    return {.text = scene.lines().textAt(source.location)};
}

/// The constant of the language that the action changes to; empty for any other.
QString languageNameIn(const Design &design, const KeyAction &action)
{
    const auto language = std::ranges::find(design.languages(), action.value, &Language::page);
    return action.kind == KeyAction::Kind::ChangeLanguage && language != design.languages().end()
               ? language->constant
               : QString();
}

/// With the names that the project has for its numbers.
NewCommands commandFor(const Scene &scene, const SceneObject &key, KeyTrigger trigger,
                       const KeyAction &action)
{
    NewCommands command(scene.design());
    if (action.kind == KeyAction::Kind::SendText) {
        const Result<QString> text = action.text.isEmpty()
                                         ? Failure{Tr::tr("the text to send is empty")}
                                         : textAsSource(scene, action.text);
        if (!text)
            command.fail(text.failure());
        return text ? command.add(CommandId::SendBytes, {{"bytes...", *text}}) : command;
    }
    if (action.kind == KeyAction::Kind::SendCode) {
        const CommandSource &own = *scene.keyStep(key).source;
        const int argument = codeArgument(scene, key, trigger);
        return command.add(
            CommandId::SendBytes,
            {keyReply(own.command.number(argument) == action.value
                          ? scene.lines().argument(own, argument)
                          : scene.lines().spell(usualNameOfKeyCode(scene.build(), action.value),
                                                action.value, own.readAt))});
    }
    const ActionCommand &form =
        *std::ranges::find(ActionCommands, action.kind, &ActionCommand::kind);
    if (changesValue(form.id)) {
        const ValueFormat format = scene.build().symbols.values.value(action.target).format;
        const bool stepsChoice =
            form.id == CommandId::StepValue && format.kind != ValueKind::Number;
        return command.add(form.id,
                           {{form.target, action.target},
                            {form.value, action.value,
                             stepsChoice ? QString() : amountSource(format, action.value)}});
    }
    const std::map<int, const SceneObject *> targets = actionTargets(scene, action.kind);
    const QString target =
        targets.contains(action.target) ? scene.nameOf(*targets.at(action.target)) : QString();
    return command.add(form.id, {{form.value, action.value, languageNameIn(scene.design(), action)},
                                 {form.target, action.target, target}});
}

} // namespace

Argument keyReply(const QString &code)
{
    return {"bytes...", "27,\"A\",1, " + code};
}

std::vector<KeyAction> actionsOf(const Scene &scene, const SceneObject &key, KeyTrigger trigger)
{
    std::vector<KeyAction> actions;
    const std::optional<ObjectKey> macro = actionOf(scene, key, trigger);
    if (!macro || scene.design().isScreen(*macro))
        return actions;
    const CommandSource *leaving = leavingCommand(scene, *macro);
    for (const CommandSource &source : scene.design().sourceOf(*macro).commands) {
        if (&source != leaving)
            actions.push_back(actionIn(scene, source));
    }
    return actions;
}

std::vector<KeyAction> possibleActions(const Scene &scene, const SceneObject &key,
                                       KeyTrigger trigger)
{
    using enum KeyAction::Kind;
    const int code = scene.keyStep(key).command().number(codeArgument(scene, key, trigger));
    std::vector<KeyAction> actions;
    for (const KeyAction::Kind kind : {SetValue, StepValue, ToggleValue, ChooseMember, EditValue}) {
        std::vector<int> values = actionValues(scene.build(), kind);
        // In a part it is most likely one that the placing is given.
        const Placing *placing = scene.lines().placingAt(scene.keyStep(key).source->readAt);
        std::stable_partition(values.begin(), values.end(), [placing](int value) {
            return !placing
                   || std::ranges::count(placing->arguments, value, &PartArgument::value) == 0;
        });
        if (!values.empty())
            actions.push_back(actionOnValue(scene.build(), kind, values.back()));
    }
    if (scene.design().sourceOf(scene.macro()).isPopup())
        actions.push_back({ClosePopup});
    actions.insert(actions.end(),
                   {{SendCode, 0, std::max(code, 1)}, {.kind = SendText, .text = "OK"}});
    for (const KeyAction::Kind kind : {SetBargraph, SetInstrument, SetSwitch}) {
        if (const auto targets = actionTargets(scene, kind); !targets.empty())
            actions.push_back({kind, targets.begin()->first, kind == SetSwitch ? 1 : 0});
    }
    actions.push_back({SetOutput, 1, trigger == KeyTrigger::Main ? 1 : 0});

    // A key that bears a language's name is most likely for that one.
    const std::vector<Language> languages = scene.design().languages();
    if (languages.size() > 1) {
        const QString label = kindOf(key).label(scene, key).value_or(Label()).text;
        const auto named = std::ranges::find_if(languages, [&label](const Language &each) {
            return each.known
                   && (each.known->ownName == label || each.known == languageNamed(label));
        });
        actions.push_back(
            {ChangeLanguage, 0, (named == languages.end() ? languages.back() : *named).page});
    }
    constexpr int Tenths = 2;
    constexpr int Percent = 30;
    actions.insert(actions.end(), {{Beep, 0, Tenths}, {Dim, 0, Percent}});
    return actions;
}

std::map<int, const SceneObject *> actionTargets(const Scene &scene, KeyAction::Kind kind)
{
    std::map<int, const SceneObject *> targets;
    for (const SceneObject &object : scene.objects()) {
        const Command &command = scene.mainStep(object).command();
        if (object.isWiped || bindingOf(scene, object))
            continue;
        if (kind == KeyAction::Kind::SetSwitch && object.type == ObjectType::Switch)
            targets[command.number(downCodeArgument(command).value())] = &object;
        if ((kind == KeyAction::Kind::SetBargraph && object.type == ObjectType::Bargraph)
            || (kind == KeyAction::Kind::SetInstrument && object.type == ObjectType::Instrument))
            targets[command.number(0)] = &object;
    }
    return targets;
}

std::vector<int> actionValues(const CompileResult &build, KeyAction::Kind kind)
{
    const CommandId id = std::ranges::find(ActionCommands, kind, &ActionCommand::kind)->id;
    std::vector<int> values;
    for (int index = 0; index < build.symbols.values.size(); ++index) {
        const ValueDefinition &value = build.symbols.values[index];
        if (id == CommandId::ChooseMember ? value.set && !value.isSet
                                          : kindsExpectedBy(id, value.format).isEmpty())
            values.push_back(index);
    }
    return values;
}

KeyAction actionOnValue(const CompileResult &build, KeyAction::Kind kind, int value)
{
    const ValueFormat format = build.symbols.values.value(value).format;
    const int start = format.initial.number.value_or(format.limits ? format.limits->minimum : 0);
    return {kind, value,
            kind == KeyAction::Kind::StepValue || format.kind == ValueKind::OnOff ? 1 : start};
}

Result<Change> putAction(const Scene &scene, const SceneObject &key, KeyTrigger trigger,
                         std::optional<std::size_t> index, const KeyAction &action)
{
    Result<Change> change = inOwnMacro(
        scene, key, trigger, [=](const Scene &now, const SceneObject &own, const ObjectKey &macro) {
            const NewCommands command = commandFor(now, own, trigger, action);
            const qsizetype end = now.design().sourceOf(macro).commands.size();
            return index ? command.replace({macro, static_cast<int>(*index)})
                         : command.insertInto(macro, end - (leavingCommand(now, macro) ? 1 : 0));
        });
    change = andThen(change, forObject(nameAfter, languageNameIn(scene.design(), action)));
    change = andThen(change, forObject(markLanguage));
    const bool needsRedrawing = action.kind == KeyAction::Kind::ChangeLanguage && !index
                                && destinationOf(scene, key, trigger) == Destination{}
                                && scene.macro().kind != ObjectKind::SystemMacro
                                && clearsDisplay(scene.build(), scene.macro());
    const Destination same{Destination::Kind::Screen, {scene.macro().kind, scene.macro().number}};
    return needsRedrawing ? andThen(change, forObject(setDestination, same, trigger)) : change;
}

Result<Change> setQuestion(const Scene &scene, const SceneObject &key, const Label &question)
{
    if (const Step *old = scene.stepWith(key, CommandId::ConfirmKey))
        return question.text.isEmpty() ? Change{{removingLine(old->source->location)}}
                                       : setLabel(scene, *old, question);

    const Result<QString> text = textAsSource(scene, question.text);
    if (!text || question.text.isEmpty())
        return text ? Result(Change{}) : text.failure();

    // A ColourBy has to follow its key directly.
    CommandRef last = scene.keyStep(key).ref;
    if (const Step *colours = scene.stepWith(key, CommandId::ColourByValue))
        last = std::max(last, colours->ref);
    return NewCommands(scene.design())
        .add(CommandId::ConfirmKey, {{"text", *text}})
        .insertInto(last.macro, last.index + 1);
}

Result<Change> removeAction(const Scene &scene, const SceneObject &key, KeyTrigger trigger,
                            std::size_t index)
{
    const Result<Change> change =
        inOwnMacro(scene, key, trigger,
                   [index](const Scene &now, const SceneObject &, const ObjectKey &macro) {
                       return removeCommand(now, macro, index);
                   });
    return andThen(change, forObject(markLanguage));
}

} // namespace edip
