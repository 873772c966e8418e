#include "canvas/Screens.h"

#include "canvas/FreeNumbers.h"
#include "canvas/PortableLine.h"
#include "canvas/Properties.h"
#include "device/CommandTable.h"
#include "insight/AssetLines.h"
#include "insight/Lookup.h"
#include "language/Parser.h"

namespace edip {
namespace {

bool clears(const CompileResult &build, const ObjectKey &macro, std::set<ObjectKey> &seen)
{
    return seen.insert(macro).second
           && std::ranges::any_of(build.sourceMap.at(macro).commands,
                                  [&](const CommandSource &source) {
                                      const std::optional<ObjectKey> called =
                                          callsMacro(source.command.id())
                                              ? objectNamedBy(build, source.command, 0, macro.page)
                                              : std::nullopt;
                                      return wipesDisplay(source.command.id())
                                             || (called && clears(build, *called, seen));
                                  });
}

TextEdit append(const SourceLines &lines, const QStringList &macro)
{
    const QString &file = lines.build().sourceFiles.front();
    return TextEdit::insertAfter(file, lines.lastLine(file), '\n' + macro.join('\n'));
}

/// With its comments and empty lines. What its other lines did is in the commands' values.
QStringList copyOfBody(const SourceLines &lines, const ObjectSource &macro)
{
    QStringList body;
    int copied = macro.definition.line;
    for (const CommandSource &source : macro.commands) {
        while (source.location.file == macro.definition.file && ++copied < source.location.line) {
            const QStringView line = lines.line(macro.definition.file, copied);
            if (parseLine(line).kind == Statement::Kind::Empty)
                body.append(line.toString());
        }
        body.append(lines.indentationOf(source)
                    + PortableLine(lines, source).text(lines, SourceIndex::MaxNotes));
    }
    return body;
}

/// Without a spec for a system macro.
Command callOf(const Model &model, const ObjectKey &macro)
{
    for (const CommandSpec &spec : CommandTable::of(model).commands()) {
        if (callsMacro(spec.id) && spec.parameters[0].object == macro.kind)
            return {&spec, {macro.number}};
    }
    return {};
}

const CommandSource *lastScreenCall(const Scene &scene, const ObjectKey &macro)
{
    const std::vector<CommandSource> &commands = scene.build().sourceMap.at(macro).commands;
    if (commands.empty() || !callsMacro(commands.back().command.id()))
        return nullptr;
    const std::optional<ObjectKey> called =
        objectNamedBy(scene.build(), commands.back().command, 0, scene.page());
    return called && isScreen(scene.build(), *called) ? &commands.back() : nullptr;
}

/// That of the code on pressing, unless it is a key that acts only on release.
int actionArgument(const Scene &scene, const SceneObject &key)
{
    const Command &command = scene.mainStep(key).command();
    const int down = downCodeArgument(command).value();
    const bool hasOnlyUpCode = command.number(down) == 0 && command.number(down + 1) != 0;
    return key.type == ObjectType::Key && hasOnlyUpCode ? down + 1 : down;
}

/// Whether anything but this key's action names its code.
bool isShared(const Scene &scene, const SceneObject &key)
{
    const Command &own = scene.mainStep(key).command();
    const int code = own.number(actionArgument(scene, key));
    int uses = 0;
    for (const auto &[name, macro] : scene.build().sourceMap) {
        for (const CommandSource &source : macro.commands) {
            const std::vector<Parameter> &parameters = source.command.spec->parameters;
            for (int i = 0; i < std::ssize(parameters); ++i) {
                const bool isCode = parameters[i].kind == ParameterKind::ReturnCode
                                    || parameters[i].object == ObjectKind::TouchMacro;
                uses += isCode && source.command.number(i) == code ? 1 : 0;
            }
        }
    }
    return uses > 1;
}

Result<Change> addAction(const Scene &scene, const SceneObject &key, const QStringList &body,
                         bool needsOwnCode)
{
    const Step &step = scene.mainStep(key);
    const int argument = actionArgument(scene, key);
    const int oldCode = step.command().number(argument);
    const Result<int> code = needsOwnCode || oldCode == 0 ? FreeNumbers(scene).keyCode() : oldCode;
    Result<Change> change = !code              ? code.failure()
                            : *code == oldCode ? Change{}
                                               : setArgument(scene, key, step, argument, *code);
    if (!change)
        return change;

    // The code is spelt as in the key, if that is a constant which still has this value at the end.
    const std::vector<SourceNote> uses =
        scene.lines().usesIn(*step.source, step.source->arguments[argument]);
    const SourceNote *constant =
        uses.size() == 1 ? scene.lines().definitionAt(uses.front(), SourceIndex::MaxNotes)
                         : nullptr;
    const QString name =
        constant && constant->value == *code ? constant->text : QString::number(*code);
    change->edits.push_back(append(scene.lines(), QStringList("TouchMacro: " + name) + body));
    return change;
}

} // namespace

bool isScreen(const CompileResult &build, const ObjectKey &macro)
{
    std::set<ObjectKey> seen;
    return clears(build, macro, seen);
}

Result<Change> addScreen(const SharedResult &build, const std::optional<ObjectKey> &original)
{
    const Result<int> number = freeObjectNumber(*build, ObjectKind::Macro);
    if (!number)
        return number.failure();
    QString name;
    for (int count = *number; name.isEmpty() || build->symbols.numbers.find(name); ++count)
        name = "Screen" + QString::number(count);
    const SourceLines lines(build);
    const QStringList body = original ? copyOfBody(lines, build->sourceMap.at(*original))
                                      : QStringList{"    #AL 0,0", "    #DL"};
    return Change{{insertAssetLines(*build, name + " = " + QString::number(*number)),
                   append(lines, QStringList("Macro: " + name) + body)},
                  std::vector<CommandRef>(),
                  ObjectKey{ObjectKind::Macro, *number}};
}

std::optional<ObjectKey> actionOf(const Scene &scene, const SceneObject &key)
{
    const Command &command = scene.mainStep(key).command();
    if (!downCodeArgument(command))
        return std::nullopt;
    return objectNamedBy(scene.build(), command, actionArgument(scene, key), scene.page());
}

std::optional<ObjectKey> destinationOf(const Scene &scene, const SceneObject &key)
{
    const std::optional<ObjectKey> action = actionOf(scene, key);
    if (const CommandSource *call = action ? lastScreenCall(scene, *action) : nullptr)
        return objectNamedBy(scene.build(), call->command, 0, scene.page());
    return action && isScreen(scene.build(), *action) ? action : std::nullopt;
}

Result<Change> setDestination(const Scene &scene, const SceneObject &key, const ObjectKey &screen)
{
    const std::optional<ObjectKey> action = actionOf(scene, key);
    const SourceLines &lines = scene.lines();
    const Command call = callOf(scene.model(), screen);
    if (!call.spec)
        return Failure{Tr::tr("no command runs %1").arg(describe(screen))};
    if (destinationOf(scene, key) == screen)
        return Change{};

    const CommandSource *oldCall = action ? lastScreenCall(scene, *action) : nullptr;
    const bool isScreenItself = action && !oldCall && isScreen(scene.build(), *action);
    if (!action || isScreenItself || isShared(scene, key)) {
        QStringList body;
        for (const CommandSource &source : action && !isScreenItself
                                               ? scene.build().sourceMap.at(*action).commands
                                               : std::vector<CommandSource>()) {
            if (!oldCall || source.offset != oldCall->offset)
                body.append("    "
                            + PortableLine(lines, source).text(lines, SourceIndex::MaxNotes));
        }
        return addAction(scene, key, body << "    " + lines.spell(call, SourceIndex::MaxNotes),
                         action || isShared(scene, key));
    }

    const ObjectSource &macro = scene.build().sourceMap.at(*action);
    const CommandSource *last = macro.commands.empty() ? nullptr : &macro.commands.back();
    const SourceLocation &place = last ? last->location : macro.definition;
    if (!lines.canInsertAt(place))
        return Failure{Tr::tr("%1 is in a stock file, or one that is included more than once")
                           .arg(describe(*action))};
    const QString text = lines.spell(call, last ? last->notesBefore : macro.notesBefore);
    return Change{
        {oldCall ? TextEdit::replace(place.file, place.line, place.range, text)
                 : TextEdit::insertAfter(place.file, place.line,
                                         (last ? lines.indentationOf(*last) : "    ") + text)}};
}

Result<Change> openAction(const Scene &scene, const SceneObject &key)
{
    if (const std::optional<ObjectKey> action = actionOf(scene, key))
        return Change{.macro = action};
    Result<Change> change = addAction(scene, key, {}, false);
    if (change) {
        const Command &command = scene.mainStep(key).command();
        const int code = command.number(actionArgument(scene, key));
        change->macro = {ObjectKind::TouchMacro, code != 0 ? code : *FreeNumbers(scene).keyCode()};
    }
    return change;
}

} // namespace edip
