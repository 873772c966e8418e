#include "canvas/screens/NavigationBar.h"

#include "canvas/ObjectLabels.h"
#include "canvas/Restructure.h"
#include "canvas/actions/KeyActions.h"
#include "canvas/drafts/MacroDraft.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/pictures/IconSet.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/screens/Screens.h"
#include "canvas/themes/Colours.h"
#include "edit/AssetLines.h"
#include "edit/Declarations.h"
#include "edit/FreeNumbers.h"
#include "edit/MacroBlocks.h"
#include "insight/Lookup.h"

#include <QRegularExpression>

namespace edip {
namespace {

/// A key as it is to be written.
struct NavigationKey {
    NavigationItem item;
    QString code;        ///< Its constant.
    QString labelSource; ///< With the letter for its alignment.
};

/// The keys that the bar has now.
struct PresentBar {
    QRect area;
    std::map<ObjectKey, NavigationKey> keys; ///< By their screens.
    std::vector<ObjectKey> actions;
};

Objects navigationKeysOf(const Scene &bar)
{
    Objects keys;
    for (const SceneObject &object : bar.objects()) {
        if (object.type == ObjectType::Switch
            && destinationOf(bar, object).kind == Destination::Kind::Screen)
            keys.push_back(&object);
    }
    return keys;
}

PresentBar presentBar(const Scene &scene)
{
    PresentBar present;
    const std::optional<ObjectKey> macro = scene.design().navigationBar();
    if (!macro)
        return present;
    const Scene bar = sceneOf(scene.sharedDesign(), *macro, 0);
    for (const SceneObject *key : navigationKeysOf(bar)) {
        const SceneObject &object = *key;
        const Step &step = bar.mainStep(object);
        const Destination destination = destinationOf(bar, object);
        present.area |= object.bounds;
        present.actions.push_back(actionOf(bar, object).value());
        present.keys[destination.screen] = {
            {destination.screen, labelOf(bar, step).text, iconOf(bar, object)},
            bar.nameOf(object),
            bar.lines().textArgument(*step.source)};
    }
    return present;
}

QRect usualBarArea(const Scene &scene)
{
    const int height =
        scene.model().hasColour() ? qRound(forScreenSize(scene.model(), 52, 52, 80)) : 20;
    const QSize screen = scene.picture().size();
    return {0, screen.height() - height, screen.width(), height};
}

/// Its keys, and the lines by which screens call it and mark a key. A screen that never had a key
/// keeps its call, and whatever else the bar shows stays, unless the bar goes altogether.
Result<Change> takeBarApart(const Scene &scene, const PresentBar &present, bool staysInUse)
{
    const SourceLines &lines = scene.lines();
    const ObjectKey bar = scene.design().navigationBar().value();
    Change change;
    for (const CommandRef &call : scene.design().commandsNaming(bar)) {
        const QList<CommandSource> &commands = scene.design().sourceOf(call.macro).commands;
        for (const CommandSource &source : commands) {
            const bool isMark =
                source.command.id() == CommandId::SetSwitch
                && std::ranges::any_of(present.keys, [&](const auto &entry) {
                       return isSameName(entry.second.code, constantAt(lines.build(), source, 0));
                   });
            const bool isCall = &source == &commands[call.index]
                                && (present.keys.contains(call.macro) || !staysInUse);
            if (isMark || isCall)
                change.edits.push_back(removingLine(source.location));
        }
    }
    return andThen(change, [bar, staysInUse](const Scene &now, const Objects &) {
        const Scene inside = sceneOf(now.sharedDesign(), bar, 0);
        return staysInUse ? remove(inside, navigationKeysOf(inside))
                          : removeMacro(now.lines(), bar);
    });
}

/// The screens' calls, and what the project lacks of constants, the bar's macro and those of its
/// keys.
Result<Change> frameBar(const Scene &scene, const std::vector<NavigationKey> &keys)
{
    const SourceLines &lines = scene.lines();
    const CompileResult &build = scene.build();
    const Result<int> number = freeObjectNumber(build, ObjectKind::Macro);
    if (!number)
        return number.failure();
    const std::optional<ObjectKey> bar = scene.design().navigationBar();
    if (!bar && build.symbols.numbers.find(NavigationBarMacro))
        return Failure{Tr::tr("there is a constant '%1' already").arg(NavigationBarMacro)};
    const ObjectKey called = bar.value_or(ObjectKey{ObjectKind::Macro, *number});
    const MacroBlock place =
        (bar ? blockWithKeys(lines, *bar) : std::nullopt).value_or(endOfProject(lines));
    Result<Change> change = Change{};
    if (!bar) {
        change->add({declare(lines, Section::Parts, NavigationBarMacro, *number),
                     appendMacro(place, {"; A screen calls this, and then marks its own key. Each "
                                         "key tells the host its code.",
                                         "Macro: " + NavigationBarMacro})});
    }
    FreeNumbers numbers(scene);
    QStringList constants;
    Result<Change> calls = Change{};
    for (const NavigationKey &key : keys) {
        const std::optional<int> oldCode = build.symbols.numbers.valueOf(key.code);
        const ObjectSource &screen = build.sourceMap.at(key.item.screen);
        const auto oldCall =
            std::ranges::find_if(screen.commands, [&](const CommandSource &source) {
                return callsMacro(source.command.id()) && source.command.calledMacro() == bar;
            });
        NewCommands marking(scene.design());
        const int code = oldCode ? *oldCode : marking.take(numbers.keyCode());
        if (oldCall == screen.commands.end())
            marking.addCall(called, NavigationBarMacro);
        marking.add(CommandId::SetSwitch, {{"code", code, key.code}, {"on", 1}});
        calls = together(calls, marking.insertInto(key.item.screen,
                                                   oldCall == screen.commands.end()
                                                       ? qsizetype(backdropLength(screen))
                                                       : oldCall - screen.commands.begin() + 1));
        if (oldCode)
            continue;

        // The host has to know which screen's read-outs and gauges it may write to. With `Screen:`,
        // the compiler tells it.
        NewCommands action(scene.design());
        if (!scene.build().panel)
            action.add(CommandId::SendBytes, {keyReply(key.code)});
        action.addCall(key.item.screen);
        change = together(change, action.appendAsMacro(place, "TouchMacro: " + key.code));
        constants.append(key.code + " = " + QString::number(code));
    }
    if (change && !constants.isEmpty())
        change->add({declare(lines, Section::Keys, constants.join('\n'))});
    return together(calls, change);
}

Result<Change> drawBar(const Scene &scene, const std::vector<NavigationKey> &keys,
                       const QRect &area)
{
    using enum CommandId;
    const ProjectTheme &theme = scene.theme();
    const Scene bar = sceneOf(scene.sharedDesign(), scene.design().navigationBar().value(), 0);
    NewCommands commands(scene.design());
    const int group = commands.take(FreeNumbers(bar).radioGroup());
    const bool hasTabs = navigationTakesIcons(theme);
    const int surface = entryOfRole(bar, ColourRole::Surface);
    if (hasTabs && bar.objects().empty()) {
        const int rule = area.top() > 0 ? area.top() - 1 : area.bottom() + 1;
        commands.add(FillAreaWithColour, {area, {"colour", surface}});
        commands.add(DrawLine, {QRect(area.left(), rule, area.width(), 1)});
    }
    const auto count = static_cast<int>(keys.size());
    for (int i = 0; i < count; ++i) {
        const int gap = hasTabs ? 0 : 1; // Towards its neighbours.
        const int left = area.left() + area.width() * i / count + (i > 0 ? gap : 0);
        const int right =
            area.left() + area.width() * (i + 1) / count - 1 - (i + 1 < count ? gap : 0);
        const QRect own(QPoint(left, area.top()), QPoint(std::max(left, right), area.bottom()));
        const int code = scene.build().symbols.numbers.valueOf(keys[i].code).value();
        commands.add(
            DefineTouchSwitch,
            {own, {"down", code, keys[i].code}, {"up", 0}, {"label", keys[i].labelSource}});
        commands.want(SetRadioGroup, {{"group", group}});
        if (hasTabs) {
            commands.want(SetKeyBorder, {{"border", theme.tabShape.value()}, {"angle", 0}});
            commands.want(SetKeyColours, {{"outer", surface},
                                          {"inner", 0},
                                          {"fill", 0},
                                          {"pressedOuter", entryOfRole(bar, ColourRole::Accent)},
                                          {"pressedInner", 0},
                                          {"pressedFill", 0}});
        }
        if (theme.fonts.contains(FontRole::Small))
            commands.want(SetLabelFont, {{"font", theme.fonts.at(FontRole::Small)}});
    }
    return drawOnTop(bar, area, commands.lines());
}

/// On the bar's own scene, since the screen on show may lack it.
Result<Change> giveIcons(const Scene &bar, const std::vector<NavigationKey> &keys)
{
    return forEach(navigationKeysOf(bar), [keys](const Scene &now, const SceneObject &own) {
        const auto key = std::ranges::find(keys, now.nameOf(own), &NavigationKey::code);
        return key == keys.end() ? Change{} : setKeyIcon(now, own, key->item.icon);
    });
}

} // namespace

bool navigationTakesIcons(const ProjectTheme &theme)
{
    return theme.hasColours() && theme.tabShape;
}

std::vector<NavigationItem> navigationItems(const Scene &scene)
{
    static const QRegularExpression wordStart("(?<=\\p{Ll})(?=\\p{Lu})");
    const PresentBar present = presentBar(scene);
    std::vector<NavigationItem> items;
    for (const ObjectKey &screen : scene.design().screens()) {
        const QString label = scene.design().nameOf(screen).replace(wordStart, " ");
        if (present.keys.contains(screen))
            items.push_back(present.keys.at(screen).item);
        else if (screen.kind != ObjectKind::SystemMacro
                 && !scene.design().sourceOf(screen).isPopup())
            items.push_back({screen, label,
                             navigationTakesIcons(scene.theme()) ? likelyIcon(label) : QString(),
                             present.keys.empty()});
    }
    return items;
}

Result<Change> setNavigationBar(const Scene &scene, std::vector<NavigationItem> items)
{
    std::erase_if(items, [](const NavigationItem &item) { return !item.isShown; });
    const PresentBar present = presentBar(scene);
    std::vector<NavigationKey> keys;
    for (const NavigationItem &item : items) {
        const Result<QString> label =
            textAsSource(scene, neededLabelStart("C", item.label) + item.label);
        if (!label)
            return label.failure();
        const auto old = present.keys.find(item.screen);
        const bool isOld = old != present.keys.end();
        keys.push_back(
            {item,
             isOld && !old->second.code.isEmpty()
                 ? old->second.code
                 : FreeNames(scene.build())
                       .take(nameFrom(scene.design().nameOf(item.screen)) + NavigationKeySuffix),
             isOld && old->second.item.label == item.label ? old->second.labelSource : *label});
    }

    // The bar itself cannot stay on show, since it may go.
    const ObjectKey shown = scene.macro() == scene.design().navigationBar()
                                ? scene.design().screens().at(0)
                                : scene.macro();
    Result<Change> change =
        scene.design().navigationBar() ? takeBarApart(scene, present, !keys.empty()) : Change{};
    if (!change)
        return change;
    change->macro = shown;
    if (!keys.empty()) {
        const QRect area = present.area.isEmpty() ? usualBarArea(scene) : present.area;
        change = andThen(change, forScene(frameBar, keys));
        change = andThen(change, [keys, area](const Scene &now, const Objects &) {
            Result<Change> drawn = drawBar(now, keys, area);
            if (drawn)
                drawn->macro = now.design().navigationBar();
            return drawn;
        });
        if (navigationTakesIcons(scene.theme()))
            change = andThen(change, forScene(giveIcons, keys));
    }
    change =
        andThen(change, [shown](const Scene &, const Objects &) { return Change{.macro = shown}; });
    return andThen(change, forScene(removeOrphans, present.actions));
}

} // namespace edip
