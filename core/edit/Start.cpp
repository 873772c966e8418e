#include "edit/Start.h"

#include "compiler/sources/StockLibrary.h"
#include "language/Directives.h"

namespace edip {

std::set<ObjectKey> firstMacrosOfStarts(const Design &design,
                                        const std::function<bool(const ObjectKey &)> &isDoneBy)
{
    const SourceMap &macros = design.build().sourceMap;
    std::map<ObjectKey, std::optional<ObjectKey>> firstCalls;
    for (const auto &[key, macro] : macros) {
        if (key.kind != ObjectKind::SystemMacro || key.page != 0)
            continue;
        const bool calls = !macro.commands.isEmpty() && callsMacro(macro.commands[0].command.id());
        firstCalls[key] =
            calls ? macroOnPage(macros, macro.commands[0].command.calledMacro(), 0) : std::nullopt;
    }
    std::set<ObjectKey> firsts;
    for (const auto &[start, called] : firstCalls) {
        const bool isShared = called && !isStockFile(macros.at(*called).definition.file)
                              && std::ranges::count(firstCalls, called, [](const auto &each) {
                                     return each.second;
                                 }) > 1;
        if (!isDoneBy || !isDoneBy(start))
            firsts.insert(isShared ? *called : start);
    }
    return firsts;
}

Result<Change> runAtEveryStart(const Design &design, const NewCommands &commands,
                               const std::function<bool(const ObjectKey &)> &isDoneBy)
{
    Result<Change> change = Change{};
    for (const ObjectKey &macro : firstMacrosOfStarts(design, isDoneBy))
        change = together(change, commands.insertInto(macro, 0));
    const SourceMap &macros = design.build().sourceMap;
    const Result<QStringList> body = commands.body();
    if (!body || macros.contains(systemMacro(StartCause::PowerOn)))
        return body ? change : body.failure();
    QStringList added;
    for (int cause = 0; cause < SystemMacroCount; ++cause) {
        if (const ObjectKey start = systemMacro(StartCause(cause)); !macros.contains(start))
            added << directiveFor(start).keyword + ':' << *body;
    }
    return together(change, Change{{appendMacro(endOfProject(design.lines()), added)}});
}

Result<Change> setStartScreen(const Scene &scene, const ObjectKey &screen)
{
    const Design &design = scene.design();
    const std::vector<CommandRef> &way = design.callsToFirstScreen();
    if (way.empty() || way.front().macro.kind != ObjectKind::SystemMacro)
        return Failure{Tr::tr("the PowerOnMacro does not end by calling a screen")};
    Result<Change> change = Change{};
    for (const CommandRef &call : design.commandsNaming(design.firstScreen().value())) {
        const bool endsStart = call.macro.kind == ObjectKind::SystemMacro
                               && call.index + 1 == design.sourceOf(call.macro).commands.size()
                               && callsMacro(design.sourceOf(call).command.id());
        if (call == way.back() || endsStart)
            change = together(change, NewCommands(design).addCall(screen).replace(call));
    }
    return change;
}

} // namespace edip
