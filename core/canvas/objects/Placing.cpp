// A part as one `Place:` line has it.

#include "canvas/objects/EditableKind.h"
#include "canvas/parts/Placings.h"
#include "canvas/parts/Repetition.h"
#include "canvas/properties/FieldList.h"
#include "compiler/text/TextSurvey.h"
#include "design/Labels.h"
#include "device/Tr.h"
#include "edit/LineEdits.h"

namespace edip {
namespace {

SourceLocation placeOfArgument(const Scene &scene, const SceneObject &placing, std::size_t index)
{
    const Placing &own = placingOf(scene, placing);
    return {own.lines.front().file, own.lines.front().line, own.arguments.at(index).range};
}

/// The first step that shows a text argument, through which it can be translated; null if there is
/// none.
const Step *stepShowing(const Scene &scene, const SceneObject &placing, std::size_t index)
{
    const std::set<int> codes = stringCodesOf(scene.build().sourceMap);
    for (int step = placing.mainStep + 1; step < scene.mainStep(placing).end; ++step) {
        const Step &own = scene.steps()[step];
        const std::optional<CommandLabel> label =
            labelOf(scene.lines(), own.ref.macro, *own.source, codes);
        if (label && label->argument == placeOfArgument(scene, placing, index))
            return &own;
    }
    return nullptr;
}

Label textArgument(const Scene &scene, const SceneObject &placing, std::size_t index)
{
    const Step *step = stepShowing(scene, placing, index);
    return step ? labelOf(scene, *step)
                : Label{scene.lines().textAt(placeOfArgument(scene, placing, index)), true};
}

/// The selection may have changed since the field was made.
bool hasArgument(const Scene &scene, const SceneObject &object, std::size_t index)
{
    return object.type == ObjectType::Placing && index < placingOf(scene, object).arguments.size();
}

Result<Change> setArgumentSource(const Scene &scene, const SceneObject &placing, std::size_t index,
                                 const QString &source)
{
    return hasArgument(scene, placing, index)
               ? Change{{replacing(placeOfArgument(scene, placing, index), source)}}
               : Change{};
}

Result<Change> setTextArgument(const Scene &scene, const SceneObject &placing, std::size_t index,
                               const Label &label)
{
    const Step *step =
        hasArgument(scene, placing, index) ? stepShowing(scene, placing, index) : nullptr;
    return step ? setLabel(scene, *step, label)
                : setArgumentSource(scene, placing, index, label.text);
}

/// Another member of the same set takes along the arguments that were the same member of theirs.
Result<Change> setValueArgument(const Scene &scene, const SceneObject &placing, std::size_t index,
                                int value)
{
    const QList<ValueDefinition> &values = scene.build().symbols.values;
    Result<Change> change = setArgumentSource(scene, placing, index, values.value(value).name);
    if (!hasArgument(scene, placing, index))
        return change;
    const std::vector<PartArgument> &arguments = placingOf(scene, placing).arguments;
    const int old = arguments[index].value.value_or(value);
    const std::optional<ValueSet> set = values.value(old).set;
    const std::optional<ValueSet> newSet = values.value(value).set;
    for (std::size_t other = 0; other < arguments.size(); ++other) {
        const int own = arguments[other].value.value_or(-1);
        const std::optional<ValueSet> ownSet = values.value(own).set;
        if (other != index && set && newSet && ownSet && newSet->place == set->place
            && ownSet->chooser == set->chooser && own - ownSet->place == old - set->place)
            change = together(
                change, setArgumentSource(scene, placing, other, values[own + value - old].name));
    }
    return change;
}

Field argumentField(const Scene &scene, const SceneObject &placing, std::size_t index)
{
    const PartArgument &argument = placingOf(scene, placing).arguments[index];
    const QString name = "argument" + QString::number(index);
    if (argument.text) {
        const Label label = textArgument(scene, placing, index);
        return textField(
            name, argument.parameter, label.text,
            ofObjectAndText([=](const Scene &now, const SceneObject &own, const QString &text) {
                return setTextArgument(now, own, index, {text, label.isSource});
            }));
    }
    if (!argument.value) {
        const QString source = scene.lines().textAt(placeOfArgument(scene, placing, index));
        const int number = argument.number.value_or(0);
        return {Field::Kind::Number,
                name,
                argument.parameter,
                {},
                {number, source == QString::number(number) ? QString() : source},
                {-9999, 9999},
                {},
                ofObjectAndNumber([=](const Scene &now, const SceneObject &own, int wanted) {
                    return setArgumentSource(now, own, index, withOffset(source, wanted - number));
                })};
    }

    // The part's lines are sure to take a value that is like the one it has.
    const QList<ValueDefinition> &values = scene.build().symbols.values;
    const ValueDefinition &own = values[*argument.value];
    std::vector<FieldOption> options;
    for (int value = 0; value < values.size(); ++value) {
        if (values[value].format.kind == own.format.kind
            && values[value].format.names == own.format.names
            && (!own.set || own.isSet || values[value].set))
            options.push_back({values[value].name, value});
    }
    return choiceField(
        name, argument.parameter, {}, *argument.value, options,
        ofObjectAndNumber([=](const Scene &now, const SceneObject &object, int value) {
            return setValueArgument(now, object, index, value);
        }));
}

std::optional<std::size_t> firstText(const Scene &scene, const SceneObject &placing)
{
    const std::vector<PartArgument> &arguments = placingOf(scene, placing).arguments;
    const auto found = std::ranges::find_if(
        arguments, [](const PartArgument &each) { return each.text.has_value(); });
    return found == arguments.end() ? std::nullopt
                                    : std::optional<std::size_t>(found - arguments.begin());
}

class PlacingKind : public EditableKind
{
public:
    using EditableKind::EditableKind;

    QString nameOf(const Scene &scene, const SceneObject &placing) const override
    {
        return placingOf(scene, placing).part;
    }

    Hit hitAt(const Scene &scene, const SceneObject &placing, QPoint point,
              int tolerance) const override
    {
        Hit best = scene.mainStep(placing).end == placing.mainStep + 1
                       ? EditableKind::hitAt(scene, placing, point, tolerance)
                       : Hit::Miss;
        for (const SceneObject &object : scene.objects()) {
            if (object.placing == placing.mainStep)
                best = std::max(best, object.kind->hitAt(scene, object, point, tolerance));
        }
        return best;
    }

    QString firstName(const Scene & /*scene*/, const SceneObject & /*placing*/) const override
    {
        return {};
    }

    Result<Change> rename(const Scene &scene, const SceneObject &placing,
                          const QString &name) const override
    {
        return renamePart(scene, scene.mainStep(placing).command().calledMacro(), name);
    }

    std::optional<Label> label(const Scene &scene, const SceneObject &placing) const override
    {
        const std::optional<std::size_t> index = firstText(scene, placing);
        return index ? std::optional(textArgument(scene, placing, *index)) : std::nullopt;
    }

    Result<Change> relabel(const Scene &scene, const SceneObject &placing,
                           const Label &label) const override
    {
        const std::optional<std::size_t> index = firstText(scene, placing);
        return index ? setTextArgument(scene, placing, *index, label) : Change{};
    }

    void addLookFields(FieldList & /*fields*/) const override {}

    void addFields(FieldList &fields) const override
    {
        const auto forPlacing = [](auto edit) {
            return ofObject(
                [edit](const Scene &scene, const SceneObject &object, const FieldValue &value) {
                    return object.type == ObjectType::Placing ? edit(scene, object, value.number)
                                                              : Change{};
                });
        };
        for (std::size_t index = 0; index < placingOf(fields.scene, fields.object).arguments.size();
             ++index)
            fields.add(argumentField(fields.scene, fields.object, index));
        constexpr int MostRepeats = 32;
        fields.add(
            {Field::Kind::Number,
             "repeat",
             Tr::tr("Repeat"),
             Tr::tr("So many placings side by side, each with its own member of a set of values"),
             {int(placingsOfSet(fields.scene, fields.object).size())},
             {1, MostRepeats},
             {},
             forPlacing(repeatForSet)});
        fields.add(buttonField("openPart", Tr::tr("Edit the Part"),
                               forPlacing([](const Scene &scene, const SceneObject &placing, int) {
                                   return openPlacing(scene, placing);
                               })));
    }
};

} // namespace

void addPlacingKind(KindList &kinds)
{
    addKind<PlacingKind>(kinds, {ObjectType::Placing, Tr::tr("Part")});
}

} // namespace edip
