#include "canvas/screens/ScreenEndings.h"

#include "compiler/flow/LastingObjects.h"
#include "design/ScreenMacros.h"

#include <set>

namespace edip {
namespace {

/// Each lasting object, with the macros that start it.
using Starts = std::map<LastingObject, std::set<ObjectKey>>;

Starts startsIn(const CompileResult &build)
{
    Starts starts;
    for (const auto &[key, macro] : build.sourceMap) {
        for (const CommandSource &source : macro.commands) {
            if (const std::optional<LastingObject> object = lastingObjectOf(source.command))
                starts[*object].insert(key);
        }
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

/// Those that clear the display, on every page. Nothing runs yet when a system macro starts.
std::vector<ObjectKey> screensToEndOn(const Design &design)
{
    const CompileResult &build = design.build();
    std::vector<ObjectKey> screens;
    for (const auto &[key, macro] : build.sourceMap) {
        const bool isListed = design.isScreen(key) || design.isScreen({key.kind, key.number});
        if (isListed && key.kind != ObjectKind::SystemMacro && clearsDisplay(build, key))
            screens.push_back(key);
    }
    return screens;
}

} // namespace

TextEdits screenEndings(const Design &design, const CompileResult &before)
{
    const CompileResult &build = design.build();
    const Starts starts = startsIn(build);
    const Starts earlier = startsIn(before);
    const auto isNew = [&](const ObjectKey &screen) {
        return !before.sourceMap.contains(screen) || !clearsDisplay(before, screen);
    };
    if (starts.empty())
        return {};

    TextEdits edits;
    for (const ObjectKey &screen : screensToEndOn(design)) {
        const bool endsAll = isNew(screen);
        QStringList endings;
        for (const auto &[object, macros] : starts) {
            const bool isOfAnother = macros.size() > 1 || !macros.contains(screen);
            if (isOfAnother && (endsAll || !earlier.contains(object))
                && lacksEnding(build, screen, object))
                endings.append(endingSource(object));
        }
        endings.removeDuplicates();
        if (endings.isEmpty())
            continue;

        // They come before the clearing, since ending an animation or a menu paints over its place.
        const ObjectSource &source = build.sourceMap.at(screen);
        const bool forgetsKeysFirst =
            source.commands.front().command.id() == CommandId::DeleteTouchByCode;
        if (const Result<TextEdit> edit =
                design.lines().insertion(source, forgetsKeysFirst ? 1 : 0, endings))
            edits.push_back(*edit);
    }
    return edits;
}

} // namespace edip
