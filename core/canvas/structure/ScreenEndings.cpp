#include "canvas/structure/ScreenEndings.h"

#include "compiler/checks/LastingObjects.h"
#include "insight/Lookup.h"
#include "insight/ScreenMacros.h"

#include <set>

namespace edip {
namespace {

/// Each lasting object, with a macro that starts it.
using Starts = std::set<std::pair<LastingObject, ObjectKey>>;

Starts startsIn(const CompileResult &build)
{
    Starts starts;
    for (const auto &[key, macro] : build.sourceMap) {
        for (const CommandSource &source : macro.commands) {
            if (const std::optional<LastingObject> object = lastingObjectOf(source.command))
                starts.emplace(*object, key);
        }
    }
    return starts;
}

/// Whether the macro ends the object, itself or through its calls.
bool endsObject(const CompileResult &build, const ObjectKey &macro, const LastingObject &object,
                std::set<ObjectKey> &seen)
{
    return seen.insert(macro).second
           && std::ranges::any_of(build.sourceMap.at(macro).commands,
                                  [&](const CommandSource &source) {
                                      const std::optional<ObjectKey> called =
                                          callsMacro(source.command.id())
                                              ? objectNamedBy(build, source.command, 0, macro.page)
                                              : std::nullopt;
                                      return called ? endsObject(build, *called, object, seen)
                                                    : isEndedBy(object, source.command);
                                  });
}

/// Those that clear the display, on every page. Nothing runs yet when a system macro starts.
std::vector<ObjectKey> screensToEndOn(const CompileResult &build)
{
    const std::vector<ObjectKey> listed = screensOf(build);
    std::vector<ObjectKey> screens;
    for (const auto &[key, macro] : build.sourceMap) {
        const bool isListed = std::ranges::count(listed, key) > 0
                              || std::ranges::count(listed, ObjectKey{key.kind, key.number}) > 0;
        if (isListed && key.kind != ObjectKind::SystemMacro && isScreen(build, key))
            screens.push_back(key);
    }
    return screens;
}

} // namespace

TextEdits screenEndings(const SharedResult &build, const CompileResult &before)
{
    const Starts starts = startsIn(*build);
    const Starts earlier = startsIn(before);
    const auto isNew = [&](const ObjectKey &screen) {
        return !before.sourceMap.contains(screen) || !isScreen(before, screen);
    };
    if (starts.empty())
        return {};

    const SourceLines lines(build);
    TextEdits edits;
    for (const ObjectKey &screen : screensToEndOn(*build)) {
        const bool endsAll = isNew(screen);
        QStringList endings;
        for (const auto &[object, macro] : starts) {
            std::set<ObjectKey> seen;
            if (macro != screen && (endsAll || !earlier.contains({object, macro}))
                && !endsObject(*build, screen, object, seen))
                endings.append(endingSource(object));
        }
        endings.removeDuplicates();
        if (endings.isEmpty())
            continue;

        // They come before the clearing, since ending an animation or a menu paints over its place.
        const ObjectSource &source = build->sourceMap.at(screen);
        const bool forgetsKeysFirst =
            source.commands.front().command.id() == CommandId::DeleteTouchByCode;
        if (const Result<TextEdit> edit =
                lines.insertion(source, forgetsKeysFirst ? 1 : 0, endings))
            edits.push_back(*edit);
    }
    return edits;
}

} // namespace edip
