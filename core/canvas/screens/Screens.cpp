#include "canvas/screens/Screens.h"

#include "canvas/themes/Themes.h"
#include "edit/AssetLines.h"
#include "edit/Declarations.h"
#include "edit/MacroBlocks.h"
#include "edit/PortableLine.h"
#include "insight/Lookup.h"
#include "language/Parser.h"

namespace edip {
namespace {

/// With its comments and empty lines. What its other lines did is in the commands' values.
QStringList copyOfBody(const SourceLines &lines, const ObjectSource &macro)
{
    QStringList body;
    int copied = macro.definition.line;
    for (const CommandSource &source : macro.body()) {
        while (source.location.file == macro.definition.file && ++copied < source.location.line) {
            const QStringView line = lines.line(macro.definition.file, copied);
            if (parseLine(line).kind == Statement::Kind::Empty)
                body.append(line.toString());
        }
        body.append(lines.indentationOf(source)
                    + PortableLine(lines, source).text(lines, ReadingPosition::end()));
    }
    return body;
}

NewCommands emptyScreen(const Design &design, const QString &name)
{
    using enum CommandId;
    NewCommands commands = design.build().panel ? NewCommands(design) : clearingCommands(design);
    if (const std::optional<ObjectKey> &bar = design.navigationBar())
        commands.addCall(*bar);
    const ProjectTheme &theme = design.theme();
    if (theme.styles.contains(SetTextFont) && theme.fonts.contains(FontRole::Title)) {
        const int margin = screenMargin(design.model());
        commands.add(SetTextFont, {{"font", theme.fonts.at(FontRole::Title)}});
        commands.add(DrawTextLeft, {{"x", QPoint(margin, margin)}, {"text", '"' + name + '"'}});
        commands.add(theme.styles.at(SetTextFont));
    }
    return commands;
}

MacroBlock lastScreenBlock(const Design &design)
{
    const SourceLines &lines = design.lines();
    const std::vector<ObjectKey> &screens = design.screens();
    const std::optional<MacroBlock> block =
        screens.empty() ? std::nullopt : blockWithKeys(lines, screens.back());
    return block && block->file == endOfProject(lines).file ? *block : endOfProject(lines);
}

Result<Change> refuseChangedCommands(const Scene &scene, const SharedDesign &before)
{
    for (const FlashObject &object : before->build().image.objects()) {
        const QByteArray *now = scene.build().image.find(object.key);
        if (!now || *now != object.data)
            return Failure{
                Tr::tr("that would change %1, since constants get new values between the macros")
                    .arg(describe(object.key))};
    }
    return Change{};
}

Result<Change> appendScreen(const Design &design, const QString &stem, bool isScreen,
                            const std::function<Result<QStringList>(const QString &name)> &bodyOf)
{
    const CompileResult &build = design.build();
    const Result<int> number = freeObjectNumber(build, ObjectKind::Macro);
    if (!number)
        return number.failure();
    QString name;
    for (int count = *number; name.isEmpty() || build.symbols.numbers.find(name); ++count)
        name = stem + QString::number(count);
    const SourceLines &lines = design.lines();
    const Result<QStringList> body = bodyOf(name);
    if (!body)
        return body.failure();

    // Only the end of the project has all constants that the body may name.
    const MacroBlock last = lastScreenBlock(design);
    const bool isAfterAll = std::ranges::none_of(build.index.notes(), [&](const SourceNote &note) {
        return note.kind == SourceNote::Kind::Definition
               && build.index.positionAfter(note) > last.readAt;
    });

    return Change{
        .edits = {declare(lines, Section::Screens, name, *number),
                  appendMacro(isAfterAll ? last : endOfProject(lines),
                              QStringList((isScreen ? "Screen: " : "Macro: ") + name) + *body)},
        .macro = ObjectKey{ObjectKind::Macro, *number}};
}

} // namespace

NewCommands clearingCommands(const Design &design)
{
    return NewCommands(design)
        .add(CommandId::DeleteTouchByCode, {{"code", 0}, {"erase", 0}})
        .add(CommandId::ClearDisplay);
}

Result<Change> addScreen(const Design &design, const std::optional<ObjectKey> &original)
{
    const bool isScreen =
        original ? design.sourceOf(*original).isScreen() : design.build().panel.has_value();
    return appendScreen(design, "Screen", isScreen, [&](const QString &name) {
        return original ? copyOfBody(design.lines(), design.sourceOf(*original))
                        : emptyScreen(design, name).body();
    });
}

Result<Change> addScreenWith(const Design &design, const QString &stem, const NewCommands &commands)
{
    return appendScreen(design, nameFrom(stem), true,
                        [&commands](const QString &) { return commands.body(); });
}

Result<Change> moveScreen(const Scene &scene, const ObjectKey &screen,
                          const std::optional<ObjectKey> &before)
{
    const SourceLines &lines = scene.lines();
    const std::optional<MacroBlock> block = blockWithKeys(lines, screen);
    const std::optional<MacroBlock> other =
        blockWithKeys(lines, before.value_or(scene.design().screens().back()));
    if (!block || !other || block->file != other->file)
        return Failure{
            Tr::tr("screens can change places only within one file of the project's own")};
    if (other->first <= block->last && block->first <= other->last)
        return Change{};
    QStringList text;
    for (int line = block->first; line <= block->last; ++line)
        text.append(lines.line(block->file, line).toString());
    const TextEdit insertion =
        before ? TextEdit::insertBefore(other->file, other->first, text.join('\n') + '\n')
               : appendMacro(*other, text);
    return andThen(Change{{cutBlock(lines, *block), insertion}},
                   forScene(refuseChangedCommands, scene.sharedDesign()));
}

Result<Change> removeScreen(const Scene &scene, const ObjectKey &screen)
{
    const CompileResult &build = scene.build();
    std::vector<ObjectKey> actions;
    for (const CommandSource &source : build.sourceMap.at(screen).commands) {
        for (int i = 0; downCodeArgument(source.command) && i < source.command.numbers.size();
             ++i) {
            if (const auto named = objectNamedBy(build, source.command, i, 0);
                named && isMacro(named->kind))
                actions.push_back(*named);
        }
    }
    const auto goesAlong = [&](const ObjectKey &macro) {
        return std::ranges::count(actions, macro) > 0
               && std::ranges::all_of(
                   scene.design().commandsNaming(macro),
                   [&screen](const CommandRef &key) { return key.macro == screen; });
    };
    for (const CommandRef &caller : scene.design().commandsNaming(screen)) {
        if (caller.macro != screen && !goesAlong(caller.macro)
            && !isWayBack(caller.macro, build.sourceMap.at(caller.macro).commands[caller.index]))
            return Failure{Tr::tr("%1 still leads to %2")
                               .arg(titleOf(build, caller.macro), scene.design().nameOf(screen))};
    }
    std::vector<ObjectKey> others = scene.design().screens();
    std::erase(others, screen);
    const std::optional<MacroBlock> block = blockOf(scene.lines(), screen);
    if (others.empty() || !block)
        return Failure{Tr::tr(
            "the last screen stays, and so does one that is not in the project's own files")};

    const Result<TextEdits> edits = removeBlock(scene.lines(), *block);
    if (!edits)
        return edits.failure();
    return andThen(Change{.edits = *edits, .macro = others.front()},
                   forScene(removeOrphans, actions));
}

std::size_t backdropLength(const ObjectSource &macro)
{
    std::size_t length = 0;
    for (qsizetype i = 0; i < macro.commands.size(); ++i) {
        const Command &command = macro.commands[i].command;
        const bool isBackground = command.id() == CommandId::DrawPicture
                                  && command.point(0).isNull() && i > 0
                                  && wipesDisplay(macro.commands[i - 1].command.id());
        const bool mayClear = callsMacro(command.id()) && length == 0;
        if (isBackground || mayClear || wipesDisplay(command.id())
            || command.id() == CommandId::DeleteTouchByCode)
            length = i + 1;
        else if (typeStartedBy(command.id()))
            break;
    }
    return length;
}

} // namespace edip
