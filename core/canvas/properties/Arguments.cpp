#include "canvas/properties/Arguments.h"

#include "canvas/NewCommands.h"
#include "device/CommandTable.h"
#include "edit/Offset.h"
#include "language/Parser.h"

namespace edip {
namespace {

const Step *readingOf(const Scene &scene, const SceneObject &gauge)
{
    const Step *reading = scene.stepWith(gauge, CommandId::ShowInstrumentValue);
    return reading ? reading : scene.stepWith(gauge, CommandId::ShowBargraphValue);
}

/// A reading that shows the gauge's own values goes on doing so when their range changes.
TextEdits scaleEdit(const Scene &scene, Command gauge, const Step &reading, int argument, int value)
{
    const auto plainScale = [&gauge] {
        return QString("%1=%1;%2=%2").arg(gauge.number("start")).arg(gauge.number("end"));
    };
    const QString old = plainScale();
    gauge.numbers[argument] = value;
    if (labelOf(scene, reading).text != old)
        return {};
    return {replacing(reading.source->location, SourceLines::textRange(*reading.source),
                      '"' + plainScale() + '"')};
}

CommandId dimmingCommand(const SceneObject &gauge)
{
    return gauge.type == ObjectType::Bargraph ? CommandId::DimWithBargraph
                                              : CommandId::DimWithInstrument;
}

} // namespace

Result<Change> setArgument(const Scene &scene, const SceneObject &object, const Step &step,
                           int argument, int value)
{
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked)
        return unlocked.failure();
    const Command &command = step.command();
    const int before = command.number(argument);
    Change change;
    if (value == before)
        return change;
    change.edits.push_back(settingArgument(scene.lines(), *step.source, argument, value));
    const bool namesObject =
        (isNumbered(command) && argument == 0)
        || command.spec->parameters[argument].kind == ParameterKind::ReturnCode;
    if (const Step *reading = readingOf(scene, object); reading && &step == &scene.mainStep(object))
        change.add(scaleEdit(scene, step.command(), *reading, argument, value));
    for (const int index : namesObject ? object.steps : std::vector<int>()) {
        const CommandSource &source = *scene.steps()[index].source;
        const std::optional<Companion> role = companionRole(source.command.id());
        if (role && role->numberArgument && source.command.number(*role->numberArgument) == before)
            change.edits.push_back(
                settingArgument(scene.lines(), source, *role->numberArgument, value));
    }
    return change;
}

Result<Change> setVariant(const Scene &scene, const SceneObject &object, CommandId variant)
{
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked)
        return unlocked.failure();
    const CommandSource &source = *scene.mainStep(object).source;
    const SourceLocation &place = source.location;
    Change change{{replacing(place, scene.lines().statementAt(place).nameRange,
                             CommandTable::of(scene.model()).find(variant)->name())}};
    if (object.type == ObjectType::ReadOut) {
        const QRect &area = object.bounds;
        const int x = variant == CommandId::DrawTextLeft    ? area.left()
                      : variant == CommandId::DrawTextRight ? area.right()
                                                            : area.center().x();
        change.edits.push_back(settingArgument(scene.lines(), source, 0, x));
    }
    if (object.type == ObjectType::Text
        && !scene.settingBefore(object.mainStep, CommandId::SetTextAngle).flag(0)) {
        Stage before = scene.before();
        for (int step = 0; step < object.mainStep; ++step)
            before.perform(scene.steps()[step].command());

        // Tried in the middle of the screen, where the least of it is cut off.
        Command trial = source.command;
        trial.numbers[0] = scene.picture().width() / 2;
        const int left = before.perform(trial).left();
        trial.spec = CommandTable::of(scene.model()).find(variant);
        const int x = source.command.number(0) + left - before.perform(trial).left();
        change.edits.push_back(
            settingArgument(scene.lines(), source, 0, std::clamp(x, 0, scene.picture().width())));
    }
    return change;
}

std::optional<bool> dimsBacklight(const Scene &scene, const SceneObject &object)
{
    const bool isGauge =
        object.type == ObjectType::Bargraph || object.type == ObjectType::Instrument;
    if (!isGauge || !CommandTable::of(scene.model()).find(dimmingCommand(object)))
        return std::nullopt;
    return scene.stepWith(object, dimmingCommand(object)) != nullptr;
}

Result<Change> setDimsBacklight(const Scene &scene, const SceneObject &gauge, bool dims)
{
    if (const Status unlocked = checkUnlocked(scene, {&gauge}); !unlocked)
        return unlocked.failure();
    const Step *old = scene.stepWith(gauge, dimmingCommand(gauge));
    if (dims == (old != nullptr))
        return Change{};
    if (old)
        return Change{{removingLine(old->source->location)}};
    const CommandRef &last = scene.steps()[gauge.steps.back()].ref;
    const CommandSource &source = *scene.mainStep(gauge).source;
    const Argument number(gauge.type == ObjectType::Bargraph ? "bar" : "gauge",
                          source.command.number(0), scene.lines().argument(source, 0));
    Result<Change> change = NewCommands(scene.design())
                                .add(dimmingCommand(gauge), {number})
                                .insertInto(last.macro, last.index + 1);

    // It now shows the brightness, which a value of its own would change at each visit.
    const Step *value =
        scene.stepWith(gauge, gauge.type == ObjectType::Bargraph ? CommandId::SetBargraphValue
                                                                 : CommandId::SetInstrumentValue);
    return value ? together(change, Change{{removingLine(value->source->location)}}) : change;
}

std::vector<const SourceNote *> constantsOf(const Scene &scene, const SceneObject &object)
{
    std::vector<const SourceNote *> definitions;
    const Step *place = scene.placeStep(object);
    for (int i = 0; place && i < place->command().numbers.size(); ++i) {
        const CommandSource &source = *place->source;
        for (const SourceNote &use : axisOf(source.command, i)
                                         ? scene.lines().usesIn(source, source.arguments[i])
                                         : std::vector<SourceNote>()) {
            const SourceNote *definition = scene.lines().definitionAt(use, source.readAt);
            if (definition && scene.lines().assignedRange(*definition)
                && std::ranges::count(definitions, definition) == 0)
                definitions.push_back(definition);
        }
    }
    return definitions;
}

Result<Change> setConstant(const Scene &scene, const SourceNote &definition, int value)
{
    const SourceLocation &place = definition.location;
    const std::optional<TextRange> range = scene.lines().assignedRange(definition);
    if (!range)
        return Failure{Tr::tr("'%1' is not simply assigned in one of the project's files")
                           .arg(definition.text)};
    const QString expression = scene.lines().textAt({place.file, place.line, *range});
    return Change{{replacing(place, *range, withOffset(expression, value - definition.value))}};
}

} // namespace edip
