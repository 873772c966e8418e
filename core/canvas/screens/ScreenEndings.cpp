#include "canvas/screens/Screens.h"
#include "compiler/flow/LastingObjects.h"
#include "design/ScreenMacros.h"
#include "edit/NewCommands.h"
#include "insight/Lookup.h"

#include <set>

namespace edip {
namespace {

/// Each lasting object, with the macros that start it.
using Starts = std::map<LastingObject, std::set<ObjectKey>>;

Starts startsIn(const CompileResult &build)
{
    Starts starts;
    for (const auto &[key, source] : allCommands(build)) {
        if (const std::optional<LastingObject> object = lastingObjectOf(source.command))
            starts[*object].insert(key);
    }
    return starts;
}

/// Whether the command redraws the object, or gives it a value.
bool worksOn(const Command &command, const LastingObject &object)
{
    using enum CommandId;
    const CommandId id = command.id();
    switch (object.ending) {
    case DeleteBargraph:
        return (id == RedrawBargraph || id == SetBargraphValue)
               && command.number(0) == object.number;
    case DeleteInstrument:
        return (id == RedrawInstrument || id == SetInstrumentValue)
               && command.number(0) == object.number;
    default: return false;
    }
}

/// It does not if it ends the object already, or goes on with one that another screen has started.
bool lacksEnding(const CompileResult &build, const ObjectKey &screen, const LastingObject &object)
{
    const auto runs = [&](const auto &isMeant) {
        return findCommand(build.sourceMap, screen, isMeant) != nullptr;
    };
    return !runs([&](const Command &each) { return isEndedBy(object, each); })
           && (!runs([&](const Command &each) { return worksOn(each, object); })
               || runs([&](const Command &each) { return lastingObjectOf(each) == object; }));
}

/// Those that clear the display, on every page. Nothing runs yet when a system macro starts, and
/// the compiler sees to a `Screen:`.
std::vector<ObjectKey> screensToEndOn(const Design &design)
{
    const CompileResult &build = design.build();
    std::vector<ObjectKey> screens;
    for (const auto &[key, macro] : build.sourceMap) {
        const bool isListed = design.isScreen(key) || design.isScreen({key.kind, key.number});
        if (isListed && !macro.isScreen() && key.kind != ObjectKind::SystemMacro
            && clearsDisplay(build, key))
            screens.push_back(key);
    }
    return screens;
}

} // namespace

Change screenEndings(const Design &design, const CompileResult &before)
{
    const CompileResult &build = design.build();
    const Starts starts = startsIn(build);
    const Starts earlier = startsIn(before);
    const auto isNew = [&](const ObjectKey &screen) {
        return !before.sourceMap.contains(screen) || !clearsDisplay(before, screen);
    };
    if (starts.empty())
        return {};

    Change change;
    for (const ObjectKey &screen : screensToEndOn(design)) {
        const bool endsAll = isNew(screen);
        std::vector<Command> known;
        NewCommands endings(design);
        for (const auto &[object, macros] : starts) {
            const bool isOfAnother = macros.size() > 1 || !macros.contains(screen);
            if (isOfAnother && (endsAll || !earlier.contains(object))
                && lacksEnding(build, screen, object)
                && std::ranges::count(known, endingOf(design.model(), object)) == 0)
                endings.add(known.emplace_back(endingOf(design.model(), object)));
        }

        // They come before the clearing, since ending an animation or a menu paints over its place.
        const ObjectSource &source = build.sourceMap.at(screen);
        const bool forgetsKeysFirst =
            source.commands.front().command.id() == CommandId::DeleteTouchByCode;
        if (const Result<Change> inserted = endings.insertInto(screen, forgetsKeysFirst ? 1 : 0))
            change.add(inserted->edits);
    }
    return change;
}

} // namespace edip
