#include "canvas/values/ValueFields.h"

#include "canvas/ObjectLabels.h"
#include "canvas/values/Bindings.h"
#include "canvas/values/ValueLine.h"
#include "edit/LineEdits.h"

namespace edip {
namespace {

constexpr int NoValue = -1;
constexpr int NewValue = -2;

/// It cannot be without a value, and has that one's name.
bool isMadeOfValue(const FieldList &fields)
{
    return fields.object.type == ObjectType::ReadOut || isValueWidget(fields.main.id());
}

/// For a change of the selected object's value.
template <typename Edit>
FieldChange ofValue(Edit edit)
{
    return ofObject([edit](const Scene &scene, const SceneObject &object,
                           const FieldValue &given) -> Result<Change> {
        const Step *binding = bindingOf(scene, object);
        return binding ? edit(scene, binding->command().number("value"), given.text) : Change{};
    });
}

FieldChange reformatting(void (*alter)(ReadOutFormat &, const FieldValue &))
{
    return ofObject(
        [alter](const Scene &scene, const SceneObject &object, const FieldValue &given) {
            const Step *binding = bindingOf(scene, object);
            const int value = binding ? binding->command().number("value") : 0;
            const QString old = binding ? valueLineOf(scene.build(), value).sample
                                        : labelOf(scene, scene.mainStep(object)).text;
            ReadOutFormat format = readOutFormat(old);
            const bool wasText = !format.decimals;
            alter(format, given);
            const QString sample = reformatted(old, format);
            return binding ? setSample(scene, value,
                                       wasText && format.decimals ? unsetSample(sample) : sample)
                           : setLabel(scene, scene.mainStep(object), {sample});
        });
}

void addFormatFields(FieldList &fields, const ReadOutFormat &format)
{
    std::vector<FieldOption> options = {{"0", 0}, {"1", 1}, {"2", 2}, {"3", 3}};
    if (fields.object.type == ObjectType::ReadOut || fields.object.type == ObjectType::EditBox
        || fields.object.type == ObjectType::Entry)
        options.insert(options.begin(), {Tr::tr("Any text"), -1});
    fields.add(choiceField(
        "decimals", Tr::tr("Decimals"), Tr::tr("The host header tells them to the firmware"),
        format.decimals.value_or(-1), options,
        reformatting([](ReadOutFormat &changed, const FieldValue &value) {
            changed.decimals = value.number < 0 ? std::nullopt : std::optional(value.number);
        })));
    const FieldChange setUnit = reformatting([](ReadOutFormat &changed, const FieldValue &value) {
        changed.unit = value.text.trimmed().isEmpty() ? QString() : ' ' + value.text.trimmed();
    });
    if (format.decimals)
        fields.add(textField("unit", Tr::tr("Unit"), format.unit.trimmed(), setUnit));
}

/// The first limit that is given brings the other along, and an empty one takes both away.
Result<Change> setLimit(const Scene &scene, int value, const QString &text, int Range::*which)
{
    if (text.trimmed().isEmpty())
        return setLimits(scene, value, std::nullopt);
    const ValueFormat &format = scene.build().symbols.values[value].format;
    const Result<int> limit = typedAmount(format, text);
    if (!limit)
        return limit.failure();
    const int number = *limit;
    const qint64 span = 100LL * format.scale();
    const auto fitted = [](qint64 wide) {
        return int(std::clamp<qint64>(wide, -INT_MAX, INT_MAX));
    };
    Range limits = format.limits.value_or(
        Range{number > 0 ? 0 : fitted(number - span), fitted(number + span)});
    limits.*which = number;
    if (limits.minimum >= limits.maximum && which == &Range::minimum) // The maximum is typed next.
        limits.maximum = fitted(number + span);
    return setLimits(scene, value, limits);
}

void addLimitField(FieldList &fields, const ValueFormat &format, int Range::*which,
                   const QString &name, const QString &title)
{
    fields.add(textField(name, title,
                         format.limits ? format.textOf({(*format.limits).*which}) : QString(),
                         ofValue([which](const Scene &scene, int value, const QString &text) {
                             return setLimit(scene, value, text, which);
                         }),
                         Tr::tr("Of what the panel's user can set, and of the value's gauges")));
}

void addValueChoice(FieldList &fields, const Step *binding)
{
    const int own = binding ? binding->command().number("value") : NoValue;
    std::vector<FieldOption> options;
    if (!isMadeOfValue(fields))
        options.push_back({Tr::tr("None"), NoValue});
    for (int index = 0; const ValueDefinition &value : fields.scene.build().symbols.values) {
        if (index == own || suits(fields.scene, fields.object, value.format))
            options.push_back({value.name, index});
        ++index;
    }
    options.push_back({Tr::tr("New value"), NewValue});
    const auto choose = [own](const Scene &scene, const SceneObject &object,
                              int option) -> Result<Change> {
        if (option == own || option >= scene.build().symbols.values.size())
            return Change{};
        return option == NewValue
                   ? bindToNewValue(scene, object)
                   : bindTo(scene, object,
                            option == NoValue ? std::nullopt : std::optional(option));
    };
    fields.add(choiceField("value", Tr::tr("Value"),
                           Tr::tr("Firmware sets and reads a value by its name"), own, options,
                           ofObjectAndNumber(choose)));
}

/// Which of a choice's names a switch turns on.
void addChoiceOfSwitch(FieldList &fields, const Command &binding, const ValueFormat &format)
{
    std::vector<FieldOption> options;
    for (const QString &name : format.names)
        options.push_back({name, int(options.size())});
    const auto choose = [format](const Scene &scene, const SceneObject &object, int choice) {
        const Step *step = scene.stepWith(object, CommandId::BindSwitch);
        if (!step)
            return Change{};
        const std::vector<TextRange> &arguments = step->source->arguments;
        return Change{{replacing(step->source->location, {arguments[1].end, arguments[2].end},
                                 ", " + amountSource(format, choice))}};
    };
    fields.add(choiceField("choice", Tr::tr("Stands for"), fields.hint(binding.id()),
                           binding.number("choice"), options, ofObjectAndNumber(choose)));
}

} // namespace

bool addValueFields(FieldList &fields)
{
    const Scene &scene = fields.scene;
    if (isReadOut(*scene.mainStep(fields.object).source)) {
        fields.addLabel(Tr::tr("Sample"));
        if (const Label sample = labelOf(scene, scene.mainStep(fields.object)); !sample.isSource)
            addFormatFields(fields, readOutFormat(sample.text));
    }
    if (!takesValue(scene, fields.object))
        return false;
    const Step *binding = bindingOf(scene, fields.object);
    addValueChoice(fields, binding);
    if (!binding)
        return false;

    const ValueDefinition &value = scene.build().symbols.values[binding->command().number("value")];
    const ValueFormat &format = value.format;

    const QString sample =
        readableText(value.sampleOn(translatesNames(scene, value) ? scene.page() : 0));
    if (!isMadeOfValue(fields))
        fields.add(
            textField("valueName", Tr::tr("Value's name"), value.name, ofValue(renameValue)));
    fields.add(textField(
        "sample", Tr::tr("Sample"), sample, ofValue(typeSample),
        Tr::tr("What the value starts as, and how it looks: a number such as 21.5 °C, or --.- °C "
               "while there is none; on or off; names such as Eco|Comfort; or any text")));
    if (fields.object.type == ObjectType::List || fields.object.type == ObjectType::Banner)
        return false;
    if (format.names.isEmpty())
        addFormatFields(fields,
                        format.kind == ValueKind::Number ? readOutFormat(sample) : ReadOutFormat());
    if (format.kind == ValueKind::Number) {
        addLimitField(fields, format, &Range::minimum, "minimum", Tr::tr("Minimum"));
        addLimitField(fields, format, &Range::maximum, "maximum", Tr::tr("Maximum"));
    }
    if (format.kind == ValueKind::Choice && fields.object.type == ObjectType::Switch)
        addChoiceOfSwitch(fields, binding->command(), format);
    return format.limits.has_value();
}

} // namespace edip
