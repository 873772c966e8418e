#include "canvas/properties/Arguments.h"

#include "canvas/objects/EditableKind.h"
#include "device/CommandTable.h"
#include "edit/LineEdits.h"

namespace edip {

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
    if (&step == &scene.mainStep(object)) {
        Command changed = command;
        changed.numbers[argument] = value;
        change.add(kindOf(object).follow(scene, object, changed));
    }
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
    Command changed = source.command;
    changed.spec = &CommandTable::of(scene.model()).at(variant);
    Change change{{replacing(source.location, scene.lines().statementAt(source.location).nameRange,
                             changed.spec->name())}};
    change.add(kindOf(object).follow(scene, object, changed));
    return change;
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
