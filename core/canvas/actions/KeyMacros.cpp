#include "canvas/actions/KeyMacros.h"

#include "canvas/Names.h"
#include "canvas/properties/Arguments.h"
#include "canvas/screens/Screens.h"
#include "design/ScreenMacros.h"
#include "edit/FreeNumbers.h"
#include "edit/MacroBlocks.h"
#include "edit/PortableLine.h"
#include "insight/Lookup.h"

namespace edip {
namespace {

/// Whether anything but this key names the code.
bool isSharedCode(const Scene &scene, int code)
{
    std::set<std::tuple<QString, int, int>> uses; // A line of a part counts once.
    for (const auto &[name, source] : allCommands(scene.build())) {
        const std::vector<Parameter> &parameters = source.command.spec->parameters;
        for (int i = 0; i < std::ssize(parameters); ++i) {
            const bool isCode = parameters[i].kind == ParameterKind::ReturnCode
                                || parameters[i].object == ObjectKind::TouchMacro;
            if (isCode && source.command.number(i) == code)
                uses.emplace(source.location.file, source.location.line, i);
        }
    }
    return uses.size() > 1;
}

/// After the screen or part that holds the key. A copy of `original`, if there is one.
Result<Change> addTouchMacro(const Scene &scene, const SceneObject &key, int argument,
                             const std::optional<ObjectKey> &original)
{
    const SourceLines &lines = scene.lines();
    const Step &step = scene.keyStep(key);
    const MacroBlock place = blockWithKeys(lines, step.ref.macro).value_or(endOfProject(lines));

    QStringList text = {"TouchMacro: "
                        + (step.ref.macro.kind == ObjectKind::Placing
                               ? lines.argument(*step.source, argument)
                               : lines.spell(constantAt(lines.build(), *step.source, argument),
                                             step.command().number(argument), place.readAt))};
    for (const CommandSource &source :
         original ? scene.design().sourceOf(*original).commands : QList<CommandSource>())
        text.append(lines.usualIndentation(place.file)
                    + PortableLine(lines, source).text(lines, place.readAt));
    return Change{{appendMacro(place, text)}};
}

/// The first screen of a project need not clear, since the display starts empty.
Result<Change> makeItClear(const Scene &scene, const ObjectKey &screen)
{
    return clearsDisplay(scene.build(), screen)
               ? Change{}
               : clearingCommands(scene.design()).insertInto(screen, 0);
}

Result<Change> endWith(const Scene &scene, const ObjectKey &key, const Destination &destination)
{
    const SourceLines &lines = scene.lines();
    const ObjectSource &macro = scene.design().sourceOf(key);
    const CommandSource *old = leavingCommand(scene, key);
    if (destination.kind == Destination::Kind::None)
        return old ? removeCommand(scene, key, macro.commands.size() - 1) : Change{};

    // Tidying works out the way back, and puts it in place of this marked line.
    const bool goesBack = destination.kind == Destination::Kind::Back;
    NewCommands leaving(scene.design());
    if (goesBack)
        leaving.add(CommandId::SetProcessInterval, {{"process", 4}, {"pause", 1}})
            .mark(Mark::WayBack);
    else
        leaving.addCall(destination.screen);
    if (old && !goesBack && !isWayBack(key, *old) && lines.canInsertAt(old->location))
        return leaving.replace({key, static_cast<int>(macro.commands.size()) - 1});
    return together(old ? Change{{removingLine(old->location)}} : Change{},
                    leaving.insertInto(key));
}

} // namespace

int codeArgument(const Scene &scene, const SceneObject &key, KeyTrigger trigger)
{
    const Command &command = scene.keyStep(key).command();
    const int down = downCodeArgument(command).value();
    const bool hasOnlyUpCode = command.number(down) == 0 && command.number(down + 1) != 0;
    return trigger == KeyTrigger::TurnedOff || (key.type == ObjectType::Key && hasOnlyUpCode)
               ? down + 1
               : down;
}

std::optional<ObjectKey> actionOf(const Scene &scene, const SceneObject &key, KeyTrigger trigger)
{
    const Command &command = scene.keyStep(key).command();
    if (!downCodeArgument(command))
        return std::nullopt;
    return objectNamedBy(scene.build(), command, codeArgument(scene, key, trigger), scene.page());
}

Result<Change> inOwnMacro(const Scene &scene, const SceneObject &key, KeyTrigger trigger,
                          const MacroEdit &edit)
{
    const Step &step = scene.keyStep(key);
    const int argument = codeArgument(scene, key, trigger);
    const int code = step.command().number(argument);
    const std::optional<ObjectKey> action = actionOf(scene, key, trigger);
    const bool isItsScreen = action && scene.design().isScreen(*action);
    const bool needsCode = code == 0 || isItsScreen || isSharedCode(scene, code);
    if (action && !needsCode)
        return edit(scene, key, *action);

    Result<Change> change = Change{};
    if (needsCode) {
        const Result<int> fresh = FreeNumbers(scene).keyCode();
        change = fresh ? setArgument(scene, key, step, argument, *fresh) : fresh.failure();
    }
    const auto then = [&change, id = key.id](const Gesture &gesture) {
        change = andThen(change, gesture, ObjectIds{id});
    };
    then(nameNewObjects);
    then(forObject(addTouchMacro, argument, isItsScreen ? std::nullopt : action));
    if (isItsScreen) {
        then(forObject([=](const Scene &now, const SceneObject &own) {
            return endWith(now, actionOf(now, own, trigger).value(),
                           {Destination::Kind::Screen, *action});
        }));
    }
    then(forObject([=](const Scene &now, const SceneObject &own) {
        return edit(now, own, actionOf(now, own, trigger).value());
    }));
    return change;
}

Result<Change> removeCommand(const Scene &scene, const ObjectKey &macro, std::size_t index)
{
    const QList<CommandSource> &commands = scene.design().sourceOf(macro).commands;
    if (const Status unlocked = checkUnlocked(scene.design(), {macro, static_cast<int>(index)});
        !unlocked)
        return unlocked.failure();
    const std::optional<MacroBlock> block = blockOf(scene.lines(), macro);
    return block && commands.size() == 1 ? changeOf(removeBlock(scene.lines(), *block))
                                         : Change{{removingLine(commands[index].location)}};
}

Result<Change> openAction(const Scene &scene, const SceneObject &key)
{
    if (const std::optional<ObjectKey> action = actionOf(scene, key))
        return Change{.macro = action, .opensSource = true};
    return inOwnMacro(scene, key, KeyTrigger::Main,
                      [](const Scene &, const SceneObject &, const ObjectKey &macro) {
                          return Change{.macro = macro, .opensSource = true};
                      });
}

const CommandSource *leavingCommand(const Scene &scene, const ObjectKey &macro)
{
    const QList<CommandSource> &commands = scene.design().sourceOf(macro).commands;
    if (commands.empty())
        return nullptr;
    const CommandSource &last = commands.back();
    const std::optional<ObjectKey> called =
        callsMacro(last.command.id()) ? objectNamedBy(scene.build(), last.command, 0, scene.page())
                                      : std::nullopt;
    return isWayBack(macro, last) || (called && clearsDisplay(scene.build(), *called)) ? &last
                                                                                       : nullptr;
}

Destination destinationOf(const Scene &scene, const SceneObject &key, KeyTrigger trigger)
{
    const std::optional<ObjectKey> action = actionOf(scene, key, trigger);
    if (const CommandSource *call = action ? leavingCommand(scene, *action) : nullptr) {
        return isWayBack(action.value(), *call)
                   ? Destination{Destination::Kind::Back}
                   : Destination{Destination::Kind::Screen, call->command.calledMacro()};
    }
    return action && scene.design().isScreen(*action)
               ? Destination{Destination::Kind::Screen, {action->kind, action->number}}
               : Destination{};
}

Result<Change> setDestination(const Scene &scene, const SceneObject &key,
                              const Destination &destination, KeyTrigger trigger)
{
    const bool isToScreen = destination.kind == Destination::Kind::Screen;
    if (destinationOf(scene, key, trigger) == destination)
        return Change{};
    Result<Change> change =
        inOwnMacro(scene, key, trigger,
                   [destination](const Scene &now, const SceneObject &, const ObjectKey &macro) {
                       return endWith(now, macro, destination);
                   });
    if (isToScreen)
        change = andThen(change, forScene(makeItClear, destination.screen));
    return change;
}

} // namespace edip
