#include "canvas/actions/KeyActions.h"

#include "canvas/Names.h"
#include "canvas/Properties.h"
#include "canvas/actions/LanguageMarks.h"
#include "design/KnownLanguages.h"
#include "design/Languages.h"
#include "design/ScreenMacros.h"
#include "device/CommandTable.h"
#include "language/Parser.h"

namespace edip {
namespace {

/// A key with a macro is silent, so its macro sends what the display would have.
constexpr QByteArrayView KeyReplyStart = "\x1B"
                                         "A\x01";

struct ActionCommand {
    KeyAction::Kind kind;
    QByteArray letters;
    bool hasTarget;
};

const std::vector<ActionCommand> &actionCommands()
{
    using enum KeyAction::Kind;
    static const std::vector<ActionCommand> all = {
        {SetBargraph, "BA", true}, {SetInstrument, "IA", true},   {SetSwitch, "AP", true},
        {SetOutput, "YW", true},   {ChangeLanguage, "MK", false}, {Beep, "YS", false},
        {Dim, "YH", false}};
    return all;
}

KeyAction actionIn(const Scene &scene, const CommandSource &source)
{
    const Command &command = source.command;
    const auto known =
        std::ranges::find(actionCommands(), command.spec->letters, &ActionCommand::letters);
    if (known != actionCommands().end())
        return {known->kind, known->hasTarget ? command.number(0) : 0, command.numbers.back()};
    const QStringView line = scene.lines().lineOf(source.location);
    if (command.spec->letters == "SB") {
        if (command.data.size() == KeyReplyStart.size() + 1
            && command.data.startsWith(KeyReplyStart))
            return {KeyAction::Kind::SendCode, 0, uchar(command.data.back())};
        const std::vector<Expression> arguments = parseLine(line).arguments;
        if (arguments.size() == 1 && arguments[0].kind == Expression::Kind::String)
            return {.kind = KeyAction::Kind::SendText, .text = arguments[0].text};
    }
    return {
        .text =
            line.sliced(source.location.range.start, source.location.range.length()).toString()};
}

/// With the names that the project has for its numbers.
Result<QString> actionSource(const Scene &scene, const SceneObject &key, KeyTrigger trigger,
                             const KeyAction &action)
{
    const SourceLines &lines = scene.lines();
    if (action.kind == KeyAction::Kind::SendText) {
        const Result<QString> text = textAsSource(scene, action.text);
        return action.text.isEmpty() ? Failure{Tr::tr("the text to send is empty")}
               : text                ? Result<QString>("#SB " + *text)
                                     : text;
    }
    QString value = QString::number(action.value);
    if (action.kind == KeyAction::Kind::SendCode) {
        const CommandSource &own = *scene.mainStep(key).source;
        const int argument = codeArgument(scene, key, trigger);
        return sendingCode(
            own.command.number(argument) == action.value ? lines.argument(own, argument) : value);
    }
    for (const Language &language : action.kind == KeyAction::Kind::ChangeLanguage
                                        ? scene.design().languages()
                                        : std::vector<Language>()) {
        if (language.page == action.value && !language.constant.isEmpty())
            value = language.constant;
    }
    const std::map<int, const SceneObject *> targets = actionTargets(scene, action.kind);
    const QString name =
        targets.contains(action.target) ? scene.nameOf(*targets.at(action.target)) : QString();
    const ActionCommand &command =
        *std::ranges::find(actionCommands(), action.kind, &ActionCommand::kind);
    const QString target = name.isEmpty() ? QString::number(action.target) : name;
    return QString('#' + command.letters + ' ' + (command.hasTarget ? target + ',' : QString())
                   + value);
}

} // namespace

QString sendingCode(const QString &code)
{
    return "#SB 27,\"A\",1, " + code;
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
    const int code = scene.mainStep(key).command().number(codeArgument(scene, key, trigger));
    std::vector<KeyAction> actions = {{SendCode, 0, std::max(code, 1)},
                                      {.kind = SendText, .text = "OK"}};
    for (const KeyAction::Kind kind : {SetBargraph, SetInstrument, SetSwitch}) {
        if (const auto targets = actionTargets(scene, kind); !targets.empty())
            actions.push_back({kind, targets.begin()->first, kind == SetSwitch ? 1 : 0});
    }
    actions.push_back({SetOutput, 1, trigger == KeyTrigger::Main ? 1 : 0});

    // A key that bears a language's name is most likely for that one.
    const std::vector<Language> languages = scene.design().languages();
    if (languages.size() > 1) {
        const QString label = labelOf(scene, scene.mainStep(key)).text;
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
        if (object.isWiped)
            continue;
        if (kind == KeyAction::Kind::SetSwitch && object.type == ObjectType::Switch)
            targets[command.number(downCodeArgument(command).value())] = &object;
        if ((kind == KeyAction::Kind::SetBargraph && object.type == ObjectType::Bargraph)
            || (kind == KeyAction::Kind::SetInstrument && object.type == ObjectType::Instrument))
            targets[command.number(0)] = &object;
    }
    return targets;
}

Result<Change> putAction(const Scene &scene, const SceneObject &key, KeyTrigger trigger,
                         std::optional<std::size_t> index, const KeyAction &action)
{
    Result<Change> change = inOwnMacro(
        scene, key, trigger,
        [=](const Scene &now, const SceneObject &own, const ObjectKey &name) -> Result<Change> {
            const Result<QString> text = actionSource(now, own, trigger, action);
            if (!text)
                return text.failure();
            const ObjectSource &macro = now.design().sourceOf(name);
            if (index) {
                const CommandSource &old = macro.commands.at(*index);
                if (const QString lock = now.lines().lockOf(old); !lock.isEmpty())
                    return Failure{Tr::tr("%1 is locked: %2").arg(describe(name), lock)};
                return Change{{TextEdit::replace(old.location.file, old.location.line,
                                                 old.location.range, *text)}};
            }
            const Result<TextEdit> edit = now.lines().insertion(
                macro, macro.commands.size() - (leavingCommand(now, name) ? 1 : 0), {*text});
            return edit ? Result(Change{{*edit}}) : edit.failure();
        });
    for (const Language &language : action.kind == KeyAction::Kind::ChangeLanguage
                                        ? scene.design().languages()
                                        : std::vector<Language>()) {
        if (language.page == action.value)
            change =
                andThen(change, forObject([language](const Scene &now, const SceneObject &own) {
                            return nameAfter(now, own, language.constant);
                        }));
    }
    change = andThen(change, forObject(markLanguage));
    const bool needsRedrawing = action.kind == KeyAction::Kind::ChangeLanguage && !index
                                && destinationOf(scene, key, trigger) == Destination{}
                                && scene.macro().kind != ObjectKind::SystemMacro
                                && clearsDisplay(scene.build(), scene.macro());
    return andThen(change, forObject([=](const Scene &now, const SceneObject &own) {
                       return needsRedrawing
                                  ? setDestination(now, own,
                                                   {Destination::Kind::Screen,
                                                    {now.macro().kind, now.macro().number}},
                                                   trigger)
                                  : Change{};
                   }));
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
