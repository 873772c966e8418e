#include "canvas/screens/Parts.h"

#include "canvas/Restructure.h"
#include "canvas/drafts/MacroDraft.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/parts/Placings.h"
#include "device/ObjectTypes.h"
#include "edit/AssetLines.h"
#include "edit/Declarations.h"
#include "edit/MacroBlocks.h"
#include "insight/Lookup.h"
#include "language/Parser.h"

namespace edip {
namespace {

/// A part is called with the theme's styles in force, so that it need not set them all.
Result<Change> finishWithCall(MacroDraft &draft, int index, const Scene &scene,
                              const ObjectKey &part)
{
    PortableLine call(scene.lines(), callOf(scene.model(), part));
    call.styles = scene.theme().styles;
    draft.insert(index, std::vector{call});
    return draft.finish();
}

/// The call, and what the screen itself says to the part's objects, such as which key is marked.
void removeCall(MacroDraft &draft, const Scene &scene, int call)
{
    draft.remove(scene.steps()[call].ref.index);
    for (const SceneObject &object : scene.objects()) {
        for (const int step :
             partCallOf(scene, object) == call ? object.steps : std::vector<int>()) {
            if (scene.steps()[step].ref.macro == scene.macro())
                draft.remove(scene.steps()[step].ref.index);
        }
    }
}

/// The comment lines just above a command, and if its own line is dropped, the comment in that.
QStringList commentsOf(const SourceLines &lines, const SourceLocation &place, bool isDropped)
{
    QStringList comments;
    const QStringView own = lines.lineOf(place);
    if (const qsizetype start = own.indexOf(';', place.range.end); isDropped && start >= 0)
        comments.append(own.sliced(start).toString());
    for (int line = place.line - 1; line > 0; --line) {
        const QStringView text = lines.line(place.file, line).trimmed();
        if (!text.isEmpty() && !text.startsWith(';'))
            break;
        if (!text.isEmpty() && parseLine(text).annotation.silencedWarnings.isEmpty())
            comments.prepend(text.toString());
    }
    return comments;
}

/// The part's objects, and in their places the commands that belong to none, such as a beep, with
/// all comments. The settings of the objects' styles are left to the draft.
std::vector<PortableLine> contentsOfPart(const Scene &scene, int call, const Objects &objects)
{
    std::map<int, const SceneObject *> owners;
    std::set<CommandId> styles;
    for (const SceneObject *object : objects) {
        for (const int step : object->allSteps()) {
            owners[step] = object;
            for (const CommandId style :
                 stylesOf(scene.model(), scene.steps()[step].command().id()))
                styles.insert(style);
        }
    }
    std::vector<PortableLine> lines;
    QStringList comments;
    for (int index = call + 1; index < scene.steps()[call].end; ++index) {
        const Step &step = scene.steps()[index];
        const bool isFollowedCall = step.end > index + 1;
        const auto owner = owners.find(index);
        if (step.command().id() == CommandId::PlacePart) // It stays a placing.
            index = step.end - 1;
        const bool isDropped =
            owner == owners.end() && (isFollowedCall || styles.contains(step.command().id()));
        const std::size_t next = lines.size();
        comments += commentsOf(scene.lines(), step.source->location, isDropped);
        if (owner == owners.end() && !isDropped)
            lines.emplace_back(scene.lines(), *step.source);
        else if (owner != owners.end() && owner->second->mainStep == owner->first)
            std::ranges::copy(copyOf(scene, {owner->second}).objects.front(),
                              std::back_inserter(lines));
        if (next < lines.size())
            lines[next].commentsAbove = std::exchange(comments, {});
    }
    if (!lines.empty())
        lines.back().commentsAbove += comments;
    return lines;
}

/// A part's touch macro means nothing without its key, since it may use the part's parameters.
Result<Change> removeActionsInPart(const Scene &scene, const Objects &removed)
{
    std::set<ObjectKey> lost;
    std::set<ObjectKey> kept;
    for (const SceneObject &object : scene.objects()) {
        const Command &key = scene.keyStep(object).command();
        const std::optional<int> down = downCodeArgument(key);
        if (!down || !object.placing || object.placing != scene.openedPlacing())
            continue;
        for (const int argument : {*down, *down + 1}) {
            if (const auto macro = objectNamedBy(scene.build(), key, argument, scene.page()))
                (std::ranges::count(removed, &object) > 0 ? lost : kept).insert(*macro);
        }
    }
    Result<Change> change = Change{};
    for (const ObjectKey &macro : lost) {
        const std::optional<Placing> &placing = scene.design().sourceOf(macro).placing;
        const std::optional<MacroBlock> block = blockOf(scene.lines(), macro);
        if (block && placing && placing->start < placing->end && !kept.contains(macro))
            change = together(change, changeOf(removeBlock(scene.lines(), *block)));
    }
    return change;
}

/// The keys keep the codes that the placing has got, and get copies of their macros.
Result<Change> dissolvePlacing(const Scene &scene, const SceneObject &placing)
{
    if (const Status unlocked = checkUnlocked(scene, {&placing}); !unlocked)
        return unlocked.failure();
    if (scene.openedPlacing())
        return Failure{Tr::tr("finish editing this part first")};
    const SourceLines &lines = scene.lines();
    const Step &call = scene.mainStep(placing);
    Objects inside;
    for (const SceneObject &object : scene.objects()) {
        if (object.placing == placing.mainStep)
            inside.push_back(&object);
    }
    MacroDraft draft(scene, call.ref.macro);
    draft.remove(call.ref.index);
    draft.insert(call.ref.index, contentsOfPart(scene, placing.mainStep, inside));

    Change macros;
    for (const auto &[key, macro] : scene.build().sourceMap) {
        if (key.kind != ObjectKind::TouchMacro || !macro.placing
            || !placingOf(scene, placing).writtenCodes.contains(key.number))
            continue;
        QStringList text = {
            "TouchMacro: "
            + lines.spell(constantOf(scene.build(), key), key.number, ReadingPosition::end())
            + (key.page == 0 ? QString() : QString("[%1]").arg(key.page))};
        for (const CommandSource &source : macro.commands)
            text.append(lines.usualIndentation(lines.mainFile())
                        + PortableLine(lines, source).text(lines, ReadingPosition::end()));
        const MacroBlock place = blockWithKeys(lines, call.ref.macro).value_or(endOfProject(lines));
        macros.edits.push_back(appendMacro(place, text));
    }
    return andThen(together(draft.finish(), macros),
                   [name = placingOf(scene, placing).part](const Scene &now,
                                                           const Objects &) -> Result<Change> {
                       for (const ObjectKey &part : now.design().firstPlacings()) {
                           if (Result<Change> removal = now.design().nameOf(part) == name
                                                            ? removePart(now, part)
                                                            : Failure{})
                               return removal;
                       }
                       return Change{};
                   });
}

} // namespace

std::optional<int> partCallOf(const Scene &scene, const SceneObject &object)
{
    const std::vector<Step> &steps = scene.steps();
    int call = 0;
    while (steps[call].end <= object.mainStep)
        call = steps[call].end;
    const bool clears =
        std::any_of(steps.begin() + call, steps.begin() + steps[call].end,
                    [](const Step &step) { return wipesDisplay(step.command().id()); });
    return call == object.mainStep || clears || steps[call].command().id() == CommandId::PlacePart
                   || scene.openedPlacing()
               ? std::nullopt
               : std::optional(call);
}

Objects groupOf(const Scene &scene, const SceneObject &object)
{
    const std::optional<int> call = partCallOf(scene, object);
    if (!call)
        return {&object};
    Objects group;
    for (const SceneObject &other : scene.objects()) {
        if (scene.isInReach(other) && other.mainStep > *call
            && other.mainStep < scene.steps()[*call].end)
            group.push_back(&other);
    }
    return group;
}

std::optional<int> selectedPart(const Scene &scene, const Objects &objects)
{
    if (objects.empty())
        return std::nullopt;
    const Objects group = groupOf(scene, *objects.front());
    return std::ranges::is_permutation(group, objects) ? partCallOf(scene, *objects.front())
                                                       : std::nullopt;
}

Result<Change> placePart(const Scene &scene, const ObjectKey &part, std::optional<QPoint> middle)
{
    if (part.kind == ObjectKind::Placing)
        return scene.build().sourceMap.contains(part) ? placeLike(scene, part, middle) : Change{};
    if (scene.openedPlacing())
        return Failure{Tr::tr("finish editing this part first")};
    if (std::ranges::any_of(scene.steps(),
                            [&part](const Step &step) { return step.ref.macro == part; }))
        return Failure{Tr::tr("%1 is on this screen already").arg(scene.design().nameOf(part))};
    MacroDraft draft(scene, scene.macro());
    return finishWithCall(draft, draft.endIndex(), scene, part);
}

Result<Change> removeSelection(const Scene &scene, const Objects &objects)
{
    std::set<int> calls;
    ObjectIds others;
    for (const SceneObject *object : objects) {
        const Objects group = groupOf(scene, *object);
        const bool isWhole = std::ranges::all_of(group, [&objects](const SceneObject *each) {
            return std::ranges::count(objects, each) > 0;
        });
        if (const std::optional<int> call = partCallOf(scene, *object); call && isWhole)
            calls.insert(*call);
        else
            others.push_back(object->id);
    }
    if (calls.empty())
        return together(remove(scene, objects), removeActionsInPart(scene, objects));

    MacroDraft draft(scene, scene.macro());
    for (const int call : calls) {
        if (const Status unlocked = checkUnlocked(scene.design(), scene.steps()[call].ref);
            !unlocked)
            return unlocked.failure();
        removeCall(draft, scene, call);
    }
    return andThen(
        draft.finish(), [](const Scene &now, const Objects &rest) { return remove(now, rest); },
        others);
}

Result<Change> cutSelection(const Scene &scene, const Objects &objects)
{
    Result<Change> change =
        selectedPart(scene, objects) ? removeSelection(scene, objects) : remove(scene, objects);
    if (change)
        change->keepsUnused = true;
    return change;
}

Result<Change> dissolvePart(const Scene &scene, const Objects &objects)
{
    if (objects.size() == 1 && objects.front()->type == ObjectType::Placing)
        return dissolvePlacing(scene, *objects.front());
    const std::optional<int> call = selectedPart(scene, objects);
    if (!call)
        return Failure{Tr::tr("select a whole part first")};
    MacroDraft draft(scene, scene.macro());
    removeCall(draft, scene, *call);
    draft.insert(scene.steps()[*call].ref.index, contentsOfPart(scene, *call, objects));
    return andThen(draft.finish(), [part = scene.steps()[*call].command().calledMacro()](
                                       const Scene &now, const Objects &) {
        return now.design().commandsNaming(part).empty() ? removeMacro(now.lines(), part)
                                                         : Change{};
    });
}

} // namespace edip
