#include "canvas/values/Bindings.h"

#include "canvas/ObjectLabels.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/values/ValueLine.h"
#include "design/ReadOuts.h"
#include "edit/FreeNames.h"
#include "edit/LineEdits.h"
#include "edit/NewCommands.h"
#include "emulator/controls/Gauge.h"
#include "insight/Lookup.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

using enum CommandId;

struct BindingForm {
    ObjectType type;
    CommandId statement;
    const char *number;             ///< The statement's parameter that names the object.
    std::optional<CommandId> state; ///< What sets the object while it has no value.
    std::optional<CommandId> touch; ///< What lets a finger set a gauge.
    std::optional<CommandId> reading;
};

const BindingForm *formOf(const SceneObject &object)
{
    static const std::vector<BindingForm> forms = {
        {ObjectType::Bargraph, BindBargraph, "bar", SetBargraphValue, TouchBargraph,
         ShowBargraphValue},
        {ObjectType::Instrument, BindInstrument, "gauge", SetInstrumentValue, TouchInstrument,
         ShowInstrumentValue},
        {ObjectType::Switch, BindSwitch, "code", SetSwitch},
        {ObjectType::EditBox, BindEditBox, "box"}};
    const auto found = std::ranges::find(forms, object.type, &BindingForm::type);
    return found == forms.end() ? nullptr : &*found;
}

const Step *stepOf(const Scene &scene, const SceneObject &object, std::optional<CommandId> id)
{
    return id ? scene.stepWith(object, *id) : nullptr;
}

/// The scale of the gauge's own reading, if it has one.
std::optional<Scale> scaleOf(const Scene &scene, const SceneObject &gauge)
{
    const Step *reading = stepOf(scene, gauge, formOf(gauge)->reading);
    return reading ? Scale::parse(reading->command().data) : std::nullopt;
}

/// The position itself, if there is no scale.
QString readingAt(const std::optional<Scale> &scale, int position)
{
    return scale ? QString::fromLatin1(scale->format(position)) : QString::number(position);
}

/// What that reading shows at the gauge's ends, in the numbers of a value. None if it has no such.
std::optional<Range> readingsOf(const Scene &scene, const SceneObject &gauge,
                                const ValueFormat &format)
{
    const std::optional<Scale> scale = scaleOf(scene, gauge);
    const Command &command = scene.mainStep(gauge).command();
    const auto numberAt = [&](int position) {
        const Result<ValueContent> content = format.parse(readingAt(scale, position));
        return content ? content->number : std::nullopt;
    };
    const std::optional<int> low =
        numberAt(std::min(command.number("start"), command.number("end")));
    const std::optional<int> high =
        numberAt(std::max(command.number("start"), command.number("end")));
    return low && high && *low < *high ? std::optional(Range{*low, *high}) : std::nullopt;
}

TextEdits fitGauge(const Scene &scene, const SceneObject &gauge, const ValueFormat &format)
{
    const BindingForm *form = formOf(gauge);
    if (!form || !form->reading || !format.limits || !gauge.lock.isEmpty())
        return {};
    if (const std::optional<Scale> scale = scaleOf(scene, gauge);
        scale && readingsOf(scene, gauge, format) == format.limits
        && readOutFormat(scale->format(0)).decimals == format.look.decimals)
        return {};
    constexpr int MostSteps = 254;
    constexpr int EnoughSteps = 100;
    const auto [low, high] = *format.limits;
    const qint64 span = qint64(high) - low;
    int steps = int(std::min<qint64>(span, MostSteps));
    while (steps > EnoughSteps && span % steps != 0)
        --steps;
    const int first = format.look.decimals == 0 && low >= 0 && high <= MostSteps ? low : 0;

    const CommandSource &source = *scene.mainStep(gauge).source;
    const Command &command = source.command;
    const bool isReversed = command.number("start") > command.number("end");
    TextEdits edits;
    for (const auto &[name, number] : {std::pair(isReversed ? "end" : "start", first),
                                       std::pair(isReversed ? "start" : "end", first + steps)}) {
        if (command.number(name) != number)
            edits.push_back(
                settingArgument(scene.lines(), source, command.spec->indexOf(name), number));
    }
    if (const Step *reading = stepOf(scene, gauge, form->reading)) {
        const QString scale = QString("\"%1=%2;%3=%4\"")
                                  .arg(QString::number(first), format.textOf({low}),
                                       QString::number(first + steps), format.textOf({high}));
        edits.push_back(
            replacing(reading->source->location, SourceLines::textRange(*reading->source), scale));
    }
    return edits;
}

/// `line` is null for no value. It may be one that the same change declares.
Result<Change> bind(const Scene &scene, const SceneObject &object, const ValueLine *line)
{
    const Objects members = radioGroupOf(scene, object);
    if (const Status unlocked = checkUnlocked(scene, members); !unlocked)
        return unlocked.failure();
    const auto spelling = [&](const CommandSource &source) {
        const std::optional<int> known = scene.build().symbols.findValue(line->name);
        return known ? scene.lines().spell(CommandTable::of(scene.model()).at(ToggleValue), 0,
                                           *known, source.readAt)
                     : line->name;
    };
    const BindingForm *form = formOf(object);
    if (!form) {
        // A chart's limit lines go along.
        Change change;
        const int old = scene.mainStep(object).command().number("value");
        for (const int index : line ? object.steps : std::vector<int>()) {
            const CommandSource &own = *scene.steps()[index].source;
            if (own.command.number("value") == old)
                change.edits.push_back(replacing(own.location,
                                                 own.arguments[own.command.spec->indexOf("value")],
                                                 spelling(own)));
        }
        return change;
    }

    Change change{line ? fitGauge(scene, object, line->format) : TextEdits()};
    NewCommands statements(scene.design());
    const ObjectKey macro = scene.mainStep(*members.back()).ref.macro;
    int last = 0; // The new lines follow this command.
    for (int choice = 0; const SceneObject *member : members) {
        for (const int index : member->steps) {
            const Step &step = scene.steps()[index];
            if (step.command().id() == form->statement
                || (line && step.command().id() == form->state))
                change.edits.push_back(removingLine(step.source->location));
            else if (step.ref.macro == macro)
                last = std::max(last, step.ref.index);
        }
        if (!line)
            continue;
        const CommandSource &own = *scene.mainStep(*member).source;
        const int argument = downCodeArgument(own.command).value_or(0);
        NamedArguments arguments = {
            {form->number, own.command.number(argument), scene.lines().argument(own, argument)},
            {"value", 0, spelling(own)}};
        if (groupNumberOf(scene, object) != 0) {
            arguments.emplace_back("choice", choice, amountSource(line->format, choice));
            ++choice;
        }
        statements.add(form->statement, arguments);
    }
    return together(change, statements.insertInto(macro, last + 1));
}

/// Its own, without a last word such as Switch or On. Empty if the canvas has made it up.
QString ownNameOf(const Scene &scene, const SceneObject &object)
{
    const QString stem = kindOf(object).facts.nameStem;
    QString name = scene.nameOf(object);
    return isNumberedName(name, stem) ? QString()
                                      : name.remove(QRegularExpression("(?<=.)(On|" + stem + ")$"));
}

/// It is named after the first word of the switches' names, if they have the same.
Result<ValueLine> choiceFor(const Scene &scene, const Objects &switches)
{
    static const QRegularExpression firstWord(R"(^\p{Lu}\p{Ll}+(?=\p{Lu}))");
    QString common = firstWord.match(ownNameOf(scene, *switches.front())).captured();
    for (const SceneObject *each : switches) {
        if (firstWord.match(ownNameOf(scene, *each)).captured() != common)
            common.clear();
    }
    QStringList names;
    for (const SceneObject *each : switches) {
        const Label label = labelOf(scene, scene.mainStep(*each));
        const QString shown = QString(label.text).replace('|', ' ').simplified();
        const QString name =
            label.isSource || shown.isEmpty() ? ownNameOf(scene, *each).mid(common.size()) : shown;
        const bool isFit = !name.isEmpty() && !names.contains(name, Qt::CaseInsensitive);
        names.append(isFit ? name : "Choice " + QString::number(names.size() + 1));
    }
    return newValueLine(scene.build(), common, names.join('|') + (names.size() == 1 ? "|" : ""));
}

Result<ValueLine> valueFor(const Scene &scene, const SceneObject &object)
{
    const CompileResult &build = scene.build();
    const BindingForm *form = formOf(object);
    if (!form)
        return newValueFor(build, scene.mainStep(object).command().id());
    if (groupNumberOf(scene, object) != 0)
        return choiceFor(scene, radioGroupOf(scene, object));
    const QString name = ownNameOf(scene, object);
    const Command &command = scene.mainStep(object).command();
    const Step *state = stepOf(scene, object, form->state);
    if (object.type == ObjectType::Switch)
        return newValueLine(build, name, state && state->command().flag(1) ? "on" : "off");
    if (object.type == ObjectType::EditBox)
        return newValueLine(build, name, {});

    // What a finger sets starts somewhere. What is measured does not.
    const GaugeRange positions{command.number("start"), command.number("end")};
    const int start = positions.clamp(state ? state->command().number("value") : 0);
    const QString sample = readingAt(scaleOf(scene, object), start);
    Result<ValueLine> line = newValueLine(
        build, name, stepOf(scene, object, form->touch) ? sample : unsetSample(sample));
    if (!line)
        return line;
    line->format.limits = readingsOf(scene, object, line->format);
    if (!line->format.limits)
        return Failure{Tr::tr("a value needs a gauge whose reading rises with its position")};
    return line;
}

} // namespace

const Step *bindingOf(const Scene &scene, const SceneObject &object)
{
    const auto found = std::ranges::find_if(object.steps, [&scene](int step) {
        const CommandId id = scene.steps()[step].command().id();
        return showsValue(id) || isValueWidget(id);
    });
    return found == object.steps.end() ? nullptr : &scene.steps()[*found];
}

bool showsValues(const Scene &scene)
{
    const Design &design = scene.design();
    return design.sourceOf(scene.macro()).isScreen()
           || (scene.build().panel && std::ranges::count(design.parts(), scene.macro()) > 0);
}

bool takesValue(const Scene &scene, const SceneObject &object)
{
    return bindingOf(scene, object) || (showsValues(scene) && formOf(object));
}

bool suits(const Scene &scene, const SceneObject &object, const ValueFormat &format)
{
    if (const CommandId id = scene.mainStep(object).command().id(); isValueWidget(id))
        return kindsExpectedBy(id, format).isEmpty();
    switch (object.type) {
    case ObjectType::ReadOut: return true;
    case ObjectType::EditBox: return kindsExpectedBy(BindEditBox, format).isEmpty();
    case ObjectType::Switch:
        return groupNumberOf(scene, object) == 0
                   ? format.names.size() == 2
                   : format.names.size() >= std::ssize(radioGroupOf(scene, object));
    default: return format.kind == ValueKind::Number;
    }
}

Result<Change> bindTo(const Scene &scene, const SceneObject &object, std::optional<int> value)
{
    if (!value)
        return bind(scene, object, nullptr);
    const ValueLine line = valueLineOf(scene.build(), *value);
    return bind(scene, object, &line);
}

Result<Change> bindToNewValue(const Scene &scene, const SceneObject &object)
{
    const Result<ValueLine> line = valueFor(scene, object);
    return line ? together(declareValues(scene, {*line}), bind(scene, object, &*line))
                : line.failure();
}

Result<Change> fitGaugesTo(const Scene &scene, int value)
{
    Change change;
    for (const auto &[key, source] : allCommands(scene.build())) {
        const CommandId id = source.command.id();
        if ((id != BindBargraph && id != BindInstrument) || source.command.number("value") != value)
            continue;
        const Scene own = sceneOf(scene.sharedDesign(), key, key.page);
        for (const SceneObject &gauge : own.objects()) {
            if (const Step *binding = bindingOf(own, gauge); binding && binding->source == &source)
                change.add(fitGauge(own, gauge, scene.build().symbols.values[value].format));
        }
    }
    return change;
}

Result<ValueLine> newValueFor(const CompileResult &build, CommandId statement)
{
    static const std::map<CommandId, QString> samples = {
        {DrawChart, "---"},    {DrawSweepChart, "---"},   {DrawList, "--"},
        {DrawStepper, "20"},   {DrawEntry, "20"},         {DrawDropDown, "One|Two|Three"},
        {DrawCheckBox, "off"}, {DrawBanner, "None|Alarm"}};
    Result<ValueLine> line =
        newValueLine(build, {}, samples.contains(statement) ? samples.at(statement) : "--.-");
    if (line && drawsChart(statement)) // They are its axis.
        line->format.limits = Range{0, 100};
    return line;
}

const SceneObject *otherObjectNamed(const Scene &scene, const SceneObject &own, const QString &name)
{
    const auto found = std::ranges::find_if(scene.objects(), [&](const SceneObject &other) {
        return &other != &own && other.type == own.type && other.placing == own.placing
               && isSameName(scene.nameOf(other), name);
    });
    return found == scene.objects().end() ? nullptr : &*found;
}

Result<Change> nameValueOf(const Scene &scene, const SceneObject &object, int value,
                           const QString &name)
{
    const std::optional<int> named = scene.build().symbols.findValue(name);
    if (scene.build().symbols.values[value].set && !named)
        return renameValue(scene, value, name);
    if (named && named != value)
        return bindTo(scene, object, named);
    const SceneObject *twin = otherObjectNamed(scene, object, scene.nameOf(object));
    if (named || !twin || twin > &object)
        return renameValue(scene, value, name);
    ValueLine copy = valueLineOf(scene.build(), value);
    copy.name = name;
    const auto show = [name](const Scene &now, const SceneObject &own) {
        return bindTo(now, own, now.build().symbols.findValue(name));
    };
    return andThen(declareValues(scene, {copy}), forObject(show), ObjectIds{object.id});
}

int groupNumberOf(const Scene &scene, const SceneObject &object)
{
    return object.type == ObjectType::Switch
               ? scene.settingBefore(object.mainStep, SetRadioGroup).number("group")
               : 0;
}

Objects radioGroupOf(const Scene &scene, const SceneObject &object)
{
    const int group = groupNumberOf(scene, object);
    Objects members;
    for (const SceneObject &other : scene.objects()) {
        if (&other == &object
            || (group != 0 && !other.isWiped && groupNumberOf(scene, other) == group))
            members.push_back(&other);
    }
    return members;
}

} // namespace edip
