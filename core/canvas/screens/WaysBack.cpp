#include "canvas/screens/Screens.h"
#include "device/CommandTable.h"
#include "edit/MacroBlocks.h"
#include "edit/NewCommands.h"
#include "insight/Lookup.h"

#include <QFileInfo>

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
    for (const auto &[key, source] : allCommands(lines.build())) {
        if (source.command.id() == CommandId::DefineProcess && !isWayBack(key, source))
            std::erase(free, source.command.number("process"));
    }
    return free;
}

/// The marked commands that each macro ends with.
using WayCommands = std::map<ObjectKey, std::vector<Command>>;

WayCommands writtenWays(const Design &design)
{
    WayCommands written;
    for (const auto &[key, source] : allCommands(design.build())) {
        if (isWayBack(key, source))
            written[key].push_back(source.command);
    }
    return written;
}

/// A key that runs a marked process without being marked itself. Rewriting would cut its way.
const CommandSource *keyWithoutMark(const Design &design)
{
    std::set<int> marked;
    for (const auto &[key, source] : allCommands(design.build())) {
        if (source.command.id() == CommandId::DefineProcess && isWayBack(key, source))
            marked.insert(source.command.number("process"));
    }
    for (const auto &[key, source] : allCommands(design.build())) {
        if (source.command.id() == CommandId::SetProcessInterval
            && key.kind == ObjectKind::TouchMacro && !isWayBack(key, source)
            && marked.contains(source.command.number("process")))
            return &source;
    }
    return nullptr;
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
        wanted[key] = {{table.find(CommandId::SetProcessInterval), {process, 1}}};
        for (const ObjectKey &origin : isNew ? origins : MacroSet()) {
            if (origin.kind != ObjectKind::Macro)
                return Failure{Tr::tr("no process can lead back to %1").arg(describe(origin))};

            // It cycles, so that it is still there when its own screen has halted it again.
            constexpr int Cycle = 2;
            wanted[origin].push_back({table.find(CommandId::DefineProcess),
                                      {process, Cycle, origin.number, origin.number, 0}});
            if (model.dialect == Dialect::Tft)
                wanted[{ObjectKind::ProcessMacro, origin.number}] = {callOf(model, origin)};
        }
    }
    return wanted;
}

/// A process is numbered like the screen that it leads to, and so is spelt with that one's name.
NewCommands wayLines(const Design &design, const std::vector<Command> &commands)
{
    NewCommands lines(design);
    for (const Command &command : commands) {
        if (command.id() == CommandId::DefineProcess) {
            const int screen = command.number("first");
            const QString name = constantOf(design.build(), {ObjectKind::Macro, screen});
            lines.add(command.id(), {{"process", command.number("process")},
                                     {"type", command.number("type")},
                                     {"first", screen, name},
                                     {"last", screen, name},
                                     {"pause", 0}});
        } else {
            lines.add(command);
        }
        lines.mark(Mark::WayBack);
    }
    return lines;
}

/// Takes the marked lines out of a macro, and puts these at its end.
Result<Change> rewriteWays(const Design &design, const ObjectKey &key,
                           const std::vector<Command> &wanted)
{
    const ObjectSource &macro = design.sourceOf(key);
    std::vector<const CommandSource *> old;
    for (const CommandSource &source : macro.commands) {
        if (isWayBack(key, source))
            old.push_back(&source);
    }
    if (std::ranges::equal(old, wanted, {}, &CommandSource::command))
        return Change{};
    if (key.kind == ObjectKind::ProcessMacro) {
        const std::optional<MacroBlock> block = blockOf(design.lines(), key);
        if (!block || std::ssize(old) != macro.commands.size() || !wanted.empty())
            return Failure{Tr::tr("the way back needs %1, which is taken").arg(describe(key))};
        return changeOf(removeBlock(design.lines(), *block));
    }
    Change change;
    for (const CommandSource *source : old)
        change.edits.push_back(removingLine(source->location));
    return together(change, wayLines(design, wanted).insertInto(key));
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
    if (const CommandSource *key = keyWithoutMark(before))
        return Failure{Tr::tr("line %1 of %2 takes a way back, but lacks the comment '; %3'")
                           .arg(QString::number(key->location.line),
                                QFileInfo(key->location.file).fileName(),
                                commentFor(Mark::WayBack))};
    Result<Change> change = Change{};
    for (const auto &[key, macro] : design.build().sourceMap) {
        change = together(std::move(change), rewriteWays(design, key, (*wanted)[key]));
        wanted->erase(key);
    }
    for (const auto &[process, calls] : *wanted) {
        const QString name = constantOf(design.build(), {ObjectKind::Macro, process.number});
        change = together(change, wayLines(design, calls)
                                      .appendAsMacro(endOfProject(lines),
                                                     "ProcessMacro: "
                                                         + lines.spell(name, process.number,
                                                                       ReadingPosition::end())));
    }
    return change;
}

} // namespace edip
