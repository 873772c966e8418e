#include "canvas/screens/WaysBack.h"

#include "canvas/Declarations.h"
#include "canvas/MacroBlocks.h"
#include "compiler/flow/Routes.h"
#include "design/ScreenMacros.h"
#include "device/CommandTable.h"

#include <deque>

namespace edip {
namespace {

using MacroSet = std::set<ObjectKey>;

/// Which screens lead where, and which have back keys.
struct ScreenLinks {
    explicit ScreenLinks(const Design &design)
        : design(design)
    {
        for (const ObjectKey &screen : design.screens())
            follow(screen);
    }

    /// Through calls, keys and timers, up to the next screens.
    void follow(const ObjectKey &screen)
    {
        const auto arrivesAt = [&](const ObjectKey &next) {
            const bool isScreen = design.isScreen(next);
            if (isScreen)
                origins[next].insert(screen);
            return isScreen;
        };
        MacroWalker walker(design.build().sourceMap, {.keepsPage = true, .entersOnce = true});
        for (std::deque<ObjectKey> waiting = {screen}; !waiting.empty(); waiting.pop_front()) {
            for (walker.start(waiting.front()); walker.next();) {
                const ObjectKey &macro = walker.path().back().macro;
                const bool isMarked = isWayBack(macro, walker.source());
                if (isMarked && macro.kind == ObjectKind::TouchMacro)
                    screensOfBackKey[macro].insert(screen);
                if (isMarked || (walker.callee() && arrivesAt(*walker.callee())))
                    walker.skipCall();
                else
                    std::ranges::remove_copy_if(design.routes().linkedBy(walker.command(), 0),
                                                std::back_inserter(waiting), arrivesAt);
            }
        }
    }

    /// While no key leads there, the first screen stands in.
    MacroSet originsOf(const MacroSet &targets)
    {
        MacroSet all;
        for (const ObjectKey &target : targets)
            all.insert(origins[target].begin(), origins[target].end());
        std::erase_if(all, [&](const ObjectKey &key) {
            return targets.contains(key) || key.kind == ObjectKind::SystemMacro;
        });
        return all.empty()
                   ? MacroSet{design.callsToFirstScreen().empty() ? *targets.begin()
                                                                  : design.firstScreen().value()}
                   : all;
    }

    const Design &design;
    std::map<ObjectKey, MacroSet> origins;
    std::map<ObjectKey, MacroSet> screensOfBackKey;
};

std::vector<int> freeProcesses(const SourceLines &lines)
{
    std::vector<int> free = {1, 2, 3, 4};
    for (const auto &[key, macro] : lines.build().sourceMap) {
        for (const CommandSource &source : macro.commands) {
            if (source.command.spec->letters == "MD" && !isWayBack(key, source))
                std::erase(free, source.command.number(0));
        }
    }
    return free;
}

/// The marked commands that each macro ends with.
using WayCommands = std::map<ObjectKey, std::vector<Command>>;

WayCommands writtenWays(const Design &design)
{
    WayCommands written;
    for (const auto &[key, macro] : design.build().sourceMap) {
        for (const CommandSource &source : macro.commands) {
            if (isWayBack(key, source))
                written[key].push_back(source.command);
        }
    }
    return written;
}

Result<WayCommands> wantedWays(const Design &design)
{
    const Model &model = design.model();
    const CommandTable &table = CommandTable::of(model);
    ScreenLinks links(design);
    std::vector<int> free = freeProcesses(design.lines());
    std::map<MacroSet, int> processes;
    WayCommands wanted;
    for (const auto &[key, screens] : links.screensOfBackKey) {
        const MacroSet origins = links.originsOf(screens);
        if (origins.size() == 1) {
            wanted[key] = {callOf(model, *origins.begin())};
            continue;
        }
        const bool isNew = !processes.contains(origins);
        if (isNew && free.empty())
            return Failure{Tr::tr(
                "going back to one of several screens takes a process, and all four are taken")};
        if (isNew) {
            processes[origins] = free.back();
            free.pop_back();
        }
        const int process = processes[origins];
        wanted[key] = {{table.find("MZ"), {process, 1}}};
        for (const ObjectKey &origin : isNew ? origins : MacroSet()) {
            if (origin.kind != ObjectKind::Macro)
                return Failure{Tr::tr("no process can lead back to %1").arg(describe(origin))};

            // It cycles, so that it is still there when its own screen has halted it again.
            constexpr int Cycle = 2;
            wanted[origin].push_back(
                {table.find("MD"), {process, Cycle, origin.number, origin.number, 0}});
            if (model.dialect == Dialect::Tft)
                wanted[{ObjectKind::ProcessMacro, origin.number}] = {callOf(model, origin)};
        }
    }
    return wanted;
}

QString wayLine(const SourceLines &lines, const Command &command, ReadingPosition readAt)
{
    if (command.spec->letters != "MD")
        return withComment(lines.spell(command, readAt), commentFor(Mark::WayBack));
    const QString screen =
        lines.spell(callOf(*lines.build().model, {ObjectKind::Macro, command.number(2)}), readAt)
            .section(' ', 1);
    return withComment(
        QString("#MD %1,%2, %3,%3, 0").arg(command.number(0)).arg(command.number(1)).arg(screen),
        commentFor(Mark::WayBack));
}

/// Takes the marked lines out of a macro, and puts these at its end.
Result<TextEdits> rewriteWays(const SourceLines &lines, const ObjectKey &key,
                              const std::vector<Command> &wanted)
{
    const ObjectSource &macro = lines.build().sourceMap.at(key);
    std::vector<const CommandSource *> old;
    for (const CommandSource &source : macro.commands) {
        if (isWayBack(key, source))
            old.push_back(&source);
    }
    if (std::ranges::equal(old, wanted, {}, &CommandSource::command))
        return TextEdits();
    if (key.kind == ObjectKind::ProcessMacro) {
        const std::optional<MacroBlock> block = blockOf(lines, key);
        if (!block || std::ssize(old) != macro.commands.size() || !wanted.empty())
            return Failure{Tr::tr("the way back needs %1, which is taken").arg(describe(key))};
        return removeBlock(lines, *block);
    }
    TextEdits edits;
    QStringList added;
    edits.reserve(old.size() + 1);
    for (const CommandSource *source : old)
        edits.push_back(TextEdit::removeLine(source->location.file, source->location.line));
    for (const Command &command : wanted)
        added.append(wayLine(lines, command, macro.readAt));
    const Result<TextEdit> insertion = lines.insertion(macro, macro.commands.size(), added);
    if (!insertion)
        return insertion.failure();
    if (!added.isEmpty())
        edits.push_back(*insertion);
    return edits;
}

} // namespace

Result<Change> mendWaysBack(const Design &design, const Design &before)
{
    const SourceLines &lines = design.lines();
    const WayCommands written = writtenWays(design);
    if (written.empty())
        return Change{};
    Result<WayCommands> wanted = wantedWays(design);
    if (const Result<WayCommands> earlier = wantedWays(before);
        design.screens() == before.screens() && written == writtenWays(before)
        && (wanted ? earlier && *earlier == *wanted : !earlier))
        return Change{};
    if (!wanted)
        return wanted.failure();
    Change change;
    for (const auto &[key, macro] : design.build().sourceMap) {
        const Result<TextEdits> edits = rewriteWays(lines, key, (*wanted)[key]);
        if (!edits)
            return edits.failure();
        change.add(*edits);
        wanted->erase(key);
    }
    for (const auto &[key, calls] : *wanted) {
        const QString call = wayLine(lines, calls.front(), ReadingPosition::end());
        change.edits.push_back(appendMacro(
            endOfProject(lines), {"ProcessMacro: " + call.section(' ', 1, 1), "    " + call}));
    }
    return change;
}

} // namespace edip
