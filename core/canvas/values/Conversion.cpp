#include "canvas/values/Conversion.h"

#include "canvas/ObjectLabels.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/values/Bindings.h"
#include "canvas/values/ValueLine.h"
#include "compiler/flow/LastingObjects.h"
#include "edit/FreeNames.h"
#include "edit/LineEdits.h"
#include "insight/Lookup.h"

#include <algorithm>

namespace edip {
namespace {

using enum CommandId;

bool forgetsAllKeys(const Command &command)
{
    return command.id() == DeleteTouchByCode && command.number("code") == 0;
}

/// The macros that call this one and then draw.
std::set<ObjectKey> macrosThatDrawOn(const Design &design, const ObjectKey &key)
{
    std::set<ObjectKey> macros;
    for (const CommandRef &call : design.commandsNaming(key)) {
        const QList<CommandSource> &commands = design.sourceOf(call.macro).commands;
        if (callsMacro(commands[call.index].command.id())
            && std::ranges::any_of(commands.sliced(call.index), drawsObject,
                                   &CommandSource::command))
            macros.insert({call.macro.kind, call.macro.number});
    }
    return macros;
}

bool canBecomeScreen(const Design &design, const ObjectKey &key)
{
    const CompileResult &build = design.build();
    const ObjectSource &macro = design.sourceOf(key);
    if (macro.isScreen() || !design.lines().canInsertAt(macro.definition))
        return false;

    // The display starts without keys, and empty.
    const bool isOnlyFirst = key == design.firstScreen() && design.commandsNaming(key).size() <= 1;
    return macrosThatDrawOn(design, key).empty()
           && (isOnlyFirst
               || (findCommand(build.sourceMap, key, forgetsAllKeys) && clearsDisplay(build, key)));
}

/// The commands at the macro's start that `Screen:` stands for.
TextEdits removeBeginning(const SourceLines &lines, const ObjectSource &macro,
                          const std::set<LastingObject> &lasting)
{
    TextEdits edits;
    for (const CommandSource &source : macro.commands) {
        const Command &command = source.command;
        const auto isEnded = [&command](const LastingObject &object) {
            return isEndedBy(object, command);
        };
        const bool isImplied = forgetsAllKeys(command) || command.id() == ClearDisplay
                               || std::ranges::any_of(lasting, isEnded);
        if (!isImplied || !lines.lockOf(source).isEmpty())
            break;
        edits.push_back(removingLine(source.location));
    }
    return edits;
}

Change makeScreens(const Design &design)
{
    const CompileResult &build = design.build();
    const SourceLines &lines = design.lines();
    std::set<LastingObject> lasting;
    for (const auto &[key, source] : allCommands(build)) {
        if (const std::optional<LastingObject> object = lastingObjectOf(source.command))
            lasting.insert(*object);
    }

    // What others draw on is only their frame.
    std::set<ObjectKey> screens(design.screens().begin(), design.screens().end());
    for (const ObjectKey &screen : design.screens()) {
        if (!design.sourceOf(screen).isScreen())
            screens.merge(macrosThatDrawOn(design, screen));
    }

    Change change;
    FreeNames names(build);
    for (const ObjectKey &screen : screens) {
        std::vector<ObjectKey> versions;
        for (const auto &[key, macro] : build.sourceMap) {
            if (key.kind == screen.kind && key.number == screen.number)
                versions.push_back(key);
        }
        if (!std::ranges::all_of(versions, std::bind_front(canBecomeScreen, std::cref(design)))
            || (screen.kind != ObjectKind::Macro && versions.size() > 1))
            continue;
        for (const ObjectKey &key : versions) {
            const SourceLocation &heading = design.sourceOf(key).definition;
            if (key.kind == ObjectKind::Macro) {
                change.edits.push_back(
                    replacing(heading, lines.statementAt(heading).nameRange, "Screen"));
            } else {
                const QString own = constantOf(build, key);
                const QString name =
                    own.isEmpty() ? names.take("Screen") : names.take(own, "Screen");
                change.edits.push_back(TextEdit::insertAfter(
                    heading.file, heading.line,
                    lines.usualIndentation(heading.file) + "#MN " + name + "\n\nScreen: " + name));
            }
            change.add(removeBeginning(lines, design.sourceOf(key), lasting));
        }
    }
    return change;
}

/// Where the text lies in the read-out's area, as `#ZB` counts.
int positionOf(const Command &text, const QRect &area)
{
    if (text.id() == DrawTextBox)
        return text.number("position");
    constexpr int Row = 3;
    return (text.id() == DrawTextLeft      ? 1
            : text.id() == DrawTextCentred ? 2
                                           : 3)
           + (text.number("y") > area.top() ? Row : 0);
}

Result<Change> convertReadOut(const Scene &scene, const SceneObject &readOut)
{
    const CommandSource &text = *scene.mainStep(readOut).source;
    const QString name = scene.nameOf(readOut);
    const QRect &area = readOut.bounds;
    const CommandSource &place = *scene.placeStep(readOut)->source;
    const QString corners =
        areaArgument(place.command)
            ? scene.lines().textAt({place.location.file,
                                    place.location.line,
                                    {place.arguments[0].start, place.arguments[3].end}})
            : QString("%1,%2, %3,%4")
                  .arg(area.left())
                  .arg(area.top())
                  .arg(area.right())
                  .arg(area.bottom());
    const auto wholeLine = int(scene.lines().lineOf(text.location).size());
    Change change{{replacing(
        text.location, {text.location.range.start, wholeLine},
        QString("ReadOut: %1, %2, %3").arg(corners, name).arg(positionOf(text.command, area)))}};
    if (&place != &text)
        change.edits.push_back(removingLine(place.location));
    if (scene.build().symbols.findValue(name))
        return change;

    const QString sample = labelOf(scene, scene.mainStep(readOut)).text;
    Result<ValueLine> line = newValueLine(scene.build(), name, unsetSample(sample));
    if (!line)
        return line.failure();
    if (!NumberSample::parse(sample))
        line->format = {.initial = {.text = line->sample}};
    return together(change, declareValues(scene, {*line}));
}

/// Whether only the host deals with the gauge or the switch.
bool isLeftToHost(const Scene &scene, const SceneObject &control)
{
    const CompileResult &build = scene.build();
    const Command &own = scene.mainStep(control).command();
    const std::vector<int> arguments = ownNumberArguments(own);
    for (const int argument : arguments) {
        if (objectNamedBy(build, own, argument, scene.page()))
            return false;
    }
    const bool isLoneSwitch =
        control.type == ObjectType::Switch && radioGroupOf(scene, control).size() == 1;
    if (scene.nameOf(control).isEmpty()
        || (isLoneSwitch && (own.number("up") == 0 || own.number("up") == own.number("down")))
        || !own.flag(arguments.front()))
        return false;
    return std::ranges::none_of(allCommands(build), [&](const auto &each) {
        const auto &[key, source] = each;
        const std::optional<Companion> role = companionRole(source.command.id());
        if (!role || role->owner != control.type || !role->numberArgument
            || source.command.number(*role->numberArgument) != own.number(arguments.front()))
            return false;
        const CommandId id = source.command.id();
        const bool isTied = id == DimWithBargraph || id == DimWithInstrument
                            || id == TieBargraphToAnalog || id == TieInstrumentToAnalog;
        const bool isOnThisScreen = std::ranges::count(scene.steps(), &source, &Step::source) > 0;
        return isOnThisScreen ? isTied || key != scene.mainStep(control).ref.macro
                              : !scene.design().isScreen(key);
    });
}

Result<Change> convertControl(const Scene &scene, const SceneObject &control)
{
    const std::optional<int> namesake = scene.build().symbols.findValue(scene.nameOf(control));
    return namesake && suits(scene, control, scene.build().symbols.values[*namesake].format)
               ? bindTo(scene, control, namesake)
               : bindToNewValue(scene, control);
}

/// One object at a time, since each may add a value that the next one shows.
Result<Change> convertObjects(const Scene &shown)
{
    for (const auto &[key, macro] : shown.build().sourceMap) {
        if (!macro.isScreen())
            continue;
        const Scene scene = sceneOf(shown.sharedDesign(), key, key.page);
        for (const SceneObject &object : scene.objects()) {
            const Objects group = radioGroupOf(scene, object);
            if (object.isWiped || bindingOf(scene, object) || !checkUnlocked(scene, group))
                continue;
            if (object.type == ObjectType::ReadOut
                && !labelOf(scene, scene.mainStep(object)).isSource)
                return andThen(convertReadOut(scene, object), forScene(convertObjects));
            const auto isFree = [&scene](const SceneObject *each) {
                return isLeftToHost(scene, *each);
            };
            if (!takesValue(scene, object) || object.type == ObjectType::EditBox
                || !std::ranges::all_of(group, isFree))
                continue;
            if (const Result<Change> change = convertControl(scene, object))
                return andThen(change, forScene(convertObjects));
        }
    }
    return Change{};
}

/// The screen that the shown macro's commands have moved to, if they have.
Result<Change> showMovedScreen(const Scene &scene)
{
    return Change{.macro = scene.design().sourceOf(scene.macro()).onlyCallee()};
}

} // namespace

Result<Change> useScreensAndValues(const Scene &scene)
{
    if (const Change screens = makeScreens(scene.design()); !screens.edits.empty())
        return andThen(andThen(screens, forScene(convertObjects)), forScene(showMovedScreen));
    Result<Change> objects = convertObjects(scene);
    if (objects && objects->edits.empty())
        return Failure{
            scene.build().panel
                ? Tr::tr("the project has nothing left to convert")
                : Tr::tr("no macro forgets all keys and clears the display, as a screen does")};
    return objects;
}

} // namespace edip
