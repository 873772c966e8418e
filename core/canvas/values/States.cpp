#include "canvas/values/States.h"

#include "canvas/Names.h"
#include "canvas/actions/KeyMacros.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/themes/Colours.h"
#include "canvas/themes/Surroundings.h"
#include "canvas/values/ValueLine.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "edit/FreeNames.h"
#include "edit/FreeNumbers.h"
#include "edit/LineEdits.h"
#include "edit/MacroBlocks.h"
#include "edit/NewCommands.h"

namespace edip {
namespace {

using enum CommandId;

int stateCountOf(const Scene &scene, int value)
{
    return std::min(int(scene.build().symbols.values[value].format.names.size()), MaxStates);
}

/// The step that a ColourBy or PictureBy is for: a key's face, or a bargraph and not its track.
const Step &stepWithStates(const Scene &scene, const SceneObject &object)
{
    const Step *face =
        object.type == ObjectType::Bargraph ? nullptr : scene.stepWith(object, DrawBorder);
    return face ? *face : scene.mainStep(object);
}

/// With as many entries as the value has states.
NewCommands stateList(const Scene &scene, Command list)
{
    list.numbers.resize(list.spec->indexOf("first") + stateCountOf(scene, list.number("value")));
    return NewCommands(scene.design()).add(list);
}

/// The line keeps its corners as they are written.
Result<Change> rewriteList(const Scene &scene, const Step &old, const Command &list)
{
    const CommandSource &source = *old.source;
    const int first = list.spec->indexOf("value");
    QStringList arguments;
    for (int i = first; i <= first + stateCountOf(scene, list.number("value")); ++i)
        arguments.append(scene.lines().spell(*list.spec, i, list.number(i), source.readAt));
    return Change{
        {replacing(source.location, {source.arguments[first].start, source.location.range.end},
                   arguments.join(", "))}};
}

Result<Change> insertAfter(const Scene &scene, int step, const NewCommands &commands)
{
    const CommandRef &ref = scene.steps()[step].ref;
    return commands.insertInto(ref.macro, ref.index + 1);
}

} // namespace

const Step *conditionOf(const Scene &scene, const SceneObject &object, ConditionKind kind)
{
    const Step *step = scene.stepWith(object, kind == ConditionKind::Visible ? ShowIf : EnableIf);
    return step ? step
                : scene.stepWith(object, kind == ConditionKind::Visible ? HideIf : DisableIf);
}

Result<Change> setCondition(const Scene &scene, const SceneObject &object, ConditionKind kind,
                            std::optional<ObjectCondition> condition)
{
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked)
        return unlocked.failure();
    const Step *old = conditionOf(scene, object, kind);
    if (!condition) {
        // The conditions all come before the object, and their ends in the other order after it.
        std::vector<const Step *> ends;
        std::size_t outer = 0;
        for (const int step : old ? object.attached : std::vector<int>()) {
            outer +=
                opensCondition(scene.steps()[step].command().id()) && step < scene.indexOf(*old)
                    ? 1
                    : 0;
            if (scene.steps()[step].command().id() == EndIf)
                ends.insert(ends.begin(), &scene.steps()[step]);
        }
        return old ? Change{{removingLine(old->source->location),
                             removingLine(ends.at(outer)->source->location)}}
                   : Change{};
    }

    const ValueFormat &format = scene.build().symbols.values[condition->value].format;
    const CommandId id = kind == ConditionKind::Visible
                             ? (condition->isNegated ? HideIf : ShowIf)
                             : (condition->isNegated ? DisableIf : EnableIf);
    NamedArguments arguments = {{"value", condition->value}};
    if (format.kind != ValueKind::OnOff || condition->state != 1)
        arguments.emplace_back("state", condition->state, amountSource(format, condition->state));
    const NewCommands opening = NewCommands(scene.design()).add(id, arguments);
    if (old)
        return opening.replace(old->ref);

    // A switch of a radio group has lines that stand after those of the others.
    const std::vector<int> steps = object.allSteps();
    const CommandRef &first = scene.steps()[steps.front()].ref;
    const auto isAmongThem = [&](const SceneObject &other) {
        return &other != &object && other.placing == object.placing
               && other.mainStep > steps.front() && other.mainStep < steps.back();
    };
    if (std::ranges::any_of(scene.objects(), isAmongThem)
        || scene.steps()[steps.back()].ref.macro != first.macro)
        return Failure{Tr::tr("its lines are mixed with those of others; make a part of them all, "
                              "and give that the condition")};
    const Step &key = scene.keyStep(object);
    const std::optional<int> code =
        downCodeArgument(key.command()) ? namingArgument(key.command()) : std::nullopt;
    const auto sharesCode = [&](const SceneObject &other) {
        const Command &command = scene.keyStep(other).command();
        return &other != &object && downCodeArgument(command)
               && std::ranges::any_of(ownNumberArguments(command), [&](int i) {
                      return command.number(i) == key.command().number(*code);
                  });
    };
    if (code && std::ranges::any_of(scene.objects(), sharesCode))
        return Failure{Tr::tr("a key that can be hidden or disabled needs a code that no other key "
                              "on the screen has")};
    return together(opening.insertInto(first.macro, first.index),
                    insertAfter(scene, steps.back(), NewCommands(scene.design()).add(EndIf)));
}

const Step *stateListOf(const Scene &scene, const SceneObject &object)
{
    for (const CommandId id : {DrawLamp, ColourByValue, PictureByValue}) {
        if (const Step *step = scene.stepWith(object, id))
            return step;
    }
    return nullptr;
}

std::optional<CommandId> stateListFor(const Scene &scene, const SceneObject &object)
{
    if (const Step *list = stateListOf(scene, object))
        return list->command().id();
    const CommandId id = stepWithStates(scene, object).command().id();
    if (id == DrawPicture)
        return iconColourOf(scene, object) ? ColourByValue : PictureByValue;
    const bool takesColour = id == DrawBorder || id == FillAreaWithColour || id == DefineTouchKey
                             || id == DrawReadOut || drawsText(id)
                             || object.type == ObjectType::Bargraph;
    return takesColour && scene.model().hasColour() ? std::optional(ColourByValue) : std::nullopt;
}

Result<Change> followValue(const Scene &scene, const SceneObject &object, std::optional<int> value)
{
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked)
        return unlocked.failure();
    const std::optional<CommandId> id = stateListFor(scene, object);
    const Step *old = stateListOf(scene, object);
    if (!value || !id)
        return old && id != DrawLamp ? Change{{removingLine(old->source->location)}} : Change{};
    if (old) {
        Command list = old->command();
        list.set("value", *value);
        return rewriteList(scene, *old, list);
    }

    // The first state is as it looks now.
    const Step &step = stepWithStates(scene, object);
    const bool isInk = drawsText(step.command().id()) || step.command().id() == DrawReadOut;
    const std::optional<int> now =
        id == PictureByValue                 ? step.command().number("picture")
        : step.command().id() == DrawPicture ? iconColourOf(scene, object)
        : object.type == ObjectType::Bargraph
            ? scene.settingBefore(object.mainStep, SetBargraphColours).number(0)
        : isInk ? inkOf(scene, object)
                : fillOf(scene, object);
    Command list{&CommandTable::of(scene.model()).at(*id), {*value, now.value_or(0)}};
    const int last = stateCountOf(scene, *value) - 1;
    for (int state = 1; state < MaxStates; ++state)
        list.numbers.append(
            id == PictureByValue
                ? list.number(1)
                : entryOfRole(scene, state == last ? ColourRole::Warning : ColourRole::Accent));
    return insertAfter(scene, scene.indexOf(step), stateList(scene, list));
}

Result<Change> setStateEntry(const Scene &scene, const SceneObject &object, int state, int entry)
{
    const Step *old = stateListOf(scene, object);
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked || !old)
        return unlocked ? Result(Change{}) : unlocked.failure();
    Command list = old->command();
    list.numbers[list.spec->indexOf("first") + state] = entry;
    return rewriteList(scene, *old, list);
}

Result<Change> setPressable(const Scene &scene, const SceneObject &object, bool isPressable)
{
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked)
        return unlocked.failure();
    const Step *old = scene.stepWith(object, DefinePress);
    if (old && !isPressable) {
        const std::optional<ObjectKey> macro = actionOf(scene, object);
        const std::optional<MacroBlock> block = macro && scene.design().sourceOf(*macro).placing
                                                    ? blockOf(scene.lines(), *macro)
                                                    : std::nullopt;
        const Change change{{removingLine(old->source->location)}};
        return block ? together(change, changeOf(removeBlock(scene.lines(), *block)))
                     : andThen(change, forScene(removeOrphans, macro ? std::vector{*macro}
                                                                     : std::vector<ObjectKey>()));
    }
    if (old || !isPressable)
        return Change{};

    for (int step = object.mainStep; step < scene.mainStep(object).end; ++step) {
        if (downCodeArgument(scene.steps()[step].command()))
            return Failure{Tr::tr("that would cover the part's keys; edit the part, and let its "
                                  "panel be pressed")};
    }
    NewCommands press(scene.design());
    const int code = press.take(FreeNumbers(scene).keyCode());
    press.add(DefinePress, {{"down", code}});
    const Step *list = stateListOf(scene, object);
    const auto name = [](const Scene &now, const SceneObject &own) {
        return now.theme().macro ? nameArgument(now, own, 0, numberedName(now.build(), "Key"))
                                 : Change{};
    };
    return andThen(insertAfter(scene, list ? scene.indexOf(*list) : object.steps.back(), press),
                   forObject(name));
}

} // namespace edip
