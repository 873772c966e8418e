// Charts, lists, steppers, entries, drop-downs, check boxes, pop-ups and the banner. The compiler
// gives them their look, so each is only its line.

#include "canvas/LabelNames.h"
#include "canvas/ObjectLabels.h"
#include "canvas/actions/KeyActions.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/objects/ObjectWriter.h"
#include "canvas/properties/FieldList.h"
#include "canvas/values/Bindings.h"
#include "canvas/values/ValueFields.h"
#include "device/Tr.h"
#include "edit/LineEdits.h"

namespace edip {
namespace {

using enum CommandId;

constexpr std::array FurtherArguments = {"second", "third", "fourth"};

void needValues(ObjectWriter &writer)
{
    if (!showsValues(writer.scene))
        writer.fail(
            {Tr::tr("a widget needs values; choose Design > Use Screens and Values first")});
}

template <CommandId Id>
void writeWidget(ObjectWriter &writer)
{
    const int samples = std::clamp(writer.area.width() / 40 * 10, 8, 60); // They have room.
    constexpr int Interval = 1000;
    needValues(writer);
    const ValueLine value = *newValueFor(writer.scene.build(), Id);
    writer.values.push_back(value);
    writer.add(Id, {writer.area,
                    {"value", 0, value.name},
                    {"samples", samples},
                    {"interval", Interval},
                    {"text", "\"Option\""}});
}

void writePopup(ObjectWriter &writer)
{
    needValues(writer);
    writer.add(DrawPopup, {writer.area});
}

/// A new pop-up gets a key that closes it, in its lower right corner.
Result<Change> addClosingKey(const Scene &scene, const Objects & /*selection*/)
{
    const QRect panel = scene.objects().back().bounds;
    const int margin = scene.model().hasColour() ? 12 : 4;
    QRect area = usualArea(scene, NewObject::Key, panel.center());
    area.moveBottomRight(panel.bottomRight() - QPoint(margin, margin));
    const auto relabel = [](const Scene &now) {
        return setLabel(now, now.mainStep(now.objects().back()), {"OK"});
    };
    const auto letClose = [](const Scene &now) {
        return putAction(now, now.objects().back(), KeyTrigger::Main, std::nullopt,
                         KeyAction{KeyAction::Kind::ClosePopup});
    };
    return andThen(andThen(place(scene, NewObject::Key, area.topLeft(), area.bottomRight()),
                           forScene(relabel)),
                   forScene(letClose));
}

/// The optional arguments that follow the widget's value, as they are written.
QStringList furtherArgumentsOf(const Scene &scene, const SceneObject &widget)
{
    const CommandSource &source = *scene.mainStep(widget).source;
    QStringList all;
    for (int i = source.command.spec->indexOf("value") + 1; i < source.command.numbers.size(); ++i)
        all.append(scene.lines().argument(source, i));
    all.removeAll({});
    return all;
}

/// An empty one is left out, and the others move up.
Result<Change> setFurtherArgument(const Scene &scene, const SceneObject &widget, int index,
                                  const QString &text)
{
    QStringList all = furtherArgumentsOf(scene, widget);
    all.resize(std::max<qsizetype>(all.size(), index + 1));
    all[index] = text;
    all.removeAll({});
    const CommandSource &source = *scene.mainStep(widget).source;
    const TextRange tail{source.arguments[source.command.spec->indexOf("value")].end,
                         source.arguments.back().end};
    return Change{{replacing(source.location, tail, all.isEmpty() ? "" : ", " + all.join(", "))}};
}

class WidgetKind : public EditableKind
{
public:
    using EditableKind::EditableKind;

    QString nameOf(const Scene &scene, const SceneObject &widget) const override
    {
        return scene.build().symbols.values[scene.mainStep(widget).command().number("value")].name;
    }

    /// A copy gets a value of its own.
    QString firstName(const Scene &scene, const SceneObject &widget) const override
    {
        const SceneObject *twin = otherObjectNamed(scene, widget, nameOf(scene, widget));
        return !twin || twin > &widget || widget.placing
                   ? QString()
                   : newValueLine(scene.build(), {}, {})->name;
    }

    Result<Change> rename(const Scene &scene, const SceneObject &widget,
                          const QString &name) const override
    {
        return nameValueOf(scene, widget, scene.mainStep(widget).command().number("value"), name);
    }

    /// Without a text of its own, that is the sample of its value.
    std::optional<Label> label(const Scene &scene, const SceneObject &widget) const override
    {
        const Step &step = scene.mainStep(widget);
        const ValueDefinition &value = scene.build().symbols.values[step.command().number("value")];
        return hasLabel(step) ? labelOf(scene, step)
                              : Label{readableText(value.sampleOn(
                                  translatesNames(scene, value) ? scene.page() : 0))};
    }

    /// A check box's first text also names its value.
    Result<Change> relabel(const Scene &scene, const SceneObject &widget,
                           const Label &label) const override
    {
        const Step &step = scene.mainStep(widget);
        const int value = step.command().number("value");
        if (!hasLabel(step))
            return typeSample(scene, value, label.text);
        const QString name = nameStemOfLabel(label.text);
        const bool isNamed = !isNumberedName(nameOf(scene, widget), ValueNameStem) || name.isEmpty()
                             || label.isSource || scene.build().symbols.findValue(name);
        return isNamed ? setLabel(scene, step, label)
                       : andThen(setLabel(scene, step, label), forScene(renameValue, value, name));
    }

    void addFields(FieldList &fields) const override
    {
        fields.addLabel();
        addValueFields(fields);
        addOwnFields(fields);
        addLookFields(fields);
    }

private:
    virtual void addOwnFields(FieldList & /*fields*/) const {}
};

class StepperKind : public WidgetKind
{
public:
    using WidgetKind::WidgetKind;

private:
    void addOwnFields(FieldList &fields) const override
    {
        const ValueFormat format =
            fields.scene.build().symbols.values[fields.main.number("value")].format;
        const auto setStep = [format](const Scene &scene, const SceneObject &stepper,
                                      const QString &text) -> Result<Change> {
            const Result<int> step = typedAmount(format, text);
            return step ? setFurtherArgument(scene, stepper, 0, amountSource(format, *step))
                        : step.failure();
        };
        if (format.kind == ValueKind::Number)
            fields.add(textField("step", Tr::tr("Step"),
                                 format.textOf({fields.main.number("step")}),
                                 ofObjectAndText(setStep)));
    }
};

class ListKind : public WidgetKind
{
public:
    using WidgetKind::WidgetKind;

private:
    /// One more than it has.
    void addOwnFields(FieldList &fields) const override
    {
        const qsizetype count = furtherArgumentsOf(fields.scene, fields.object).size();
        for (int i = 0; i <= count && i < std::ssize(FurtherArguments); ++i) {
            const auto setWidth = [i](const Scene &scene, const SceneObject &list, int width) {
                return setFurtherArgument(scene, list, i, width == 0 ? "" : QString::number(width));
            };
            fields.add({Field::Kind::Number,
                        QString("column%1").arg(i + 2),
                        Tr::tr("Width of column %1").arg(i + 2),
                        Tr::tr("In pixels; 0 for no such column. The first column takes the rest."),
                        {fields.main.number(FurtherArguments.at(i))},
                        {0, fields.object.bounds.width()},
                        {},
                        ofObjectAndNumber(setWidth)});
        }
    }
};

class ChartKind : public WidgetKind
{
public:
    using WidgetKind::WidgetKind;

private:
    static void addNumberField(FieldList &fields, const char *name, const QString &title)
    {
        const int argument = fields.main.spec->indexOf(name);
        const Parameter &parameter = fields.main.spec->parameters[argument];
        const auto set = [argument](const Scene &scene, const SceneObject &chart, int number) {
            return Change{
                {settingArgument(scene.lines(), *scene.mainStep(chart).source, argument, number)}};
        };
        fields.add({Field::Kind::Number,
                    name,
                    title,
                    parameter.help,
                    {fields.main.number(argument)},
                    parameter.range,
                    {},
                    ofObjectAndNumber(set)});
    }

    static void addCurveField(FieldList &fields, int index, bool isThere)
    {
        constexpr int NoCurve = -1;
        constexpr int NewCurve = -2;
        std::vector<FieldOption> options = {{Tr::tr("None"), NoCurve}};
        for (int place = 0; const ValueDefinition &value : fields.scene.build().symbols.values) {
            if (value.format.kind == ValueKind::Number && place != fields.main.number("value"))
                options.push_back({value.name, place});
            ++place;
        }
        options.push_back({Tr::tr("New value"), NewCurve});
        const auto set = [index](const Scene &scene, const SceneObject &chart,
                                 int value) -> Result<Change> {
            const CommandSource &source = *scene.mainStep(chart).source;
            if (value == NewCurve) {
                const Result<ValueLine> like =
                    newValueLine(scene.build(), {},
                                 valueLineOf(scene.build(), source.command.number("value")).sample);
                return like ? together(declareValues(scene, {*like}),
                                       setFurtherArgument(scene, chart, index, like->name))
                            : like.failure();
            }
            const bool isValue = value >= 0 && value < scene.build().symbols.values.size();
            return setFurtherArgument(
                scene, chart, index,
                isValue ? scene.lines().spell(*source.command.spec,
                                              source.command.spec->indexOf("value"), value,
                                              source.readAt)
                        : QString());
        };
        fields.add(choiceField(QString("curve%1").arg(index + 2), Tr::tr("Curve %1").arg(index + 2),
                               {},
                               isThere ? fields.main.number(FurtherArguments.at(index)) : NoCurve,
                               options, ofObjectAndNumber(set)));
    }

    /// The chart's lines after its own are its limits. An empty text takes one away.
    static Result<Change> setLimitLine(const Scene &scene, const SceneObject &chart,
                                       std::size_t index, const QString &text)
    {
        const bool isNew = index >= chart.steps.size();
        const Step &step = scene.steps()[isNew ? chart.steps.back() : chart.steps[index]];
        if (text.trimmed().isEmpty())
            return isNew ? Change{} : Change{{removingLine(step.source->location)}};

        const int value = (isNew ? scene.mainStep(chart) : step).command().number("value");
        const ValueFormat &format = scene.build().symbols.values[value].format;
        const Result<int> amount = typedAmount(format, text);
        if (!amount)
            return amount.failure();
        NewCommands line(scene.design());
        line.add(DrawLimitLine,
                 {{"value", value}, {"amount", *amount, amountSource(format, *amount)}});
        return isNew ? line.insertInto(step.ref.macro, step.ref.index + 1) : line.replace(step.ref);
    }

    void addOwnFields(FieldList &fields) const override
    {
        const qsizetype count = furtherArgumentsOf(fields.scene, fields.object).size();
        for (int i = 0; i <= count && i < std::ssize(FurtherArguments); ++i)
            addCurveField(fields, i, i < count);
        addNumberField(fields, "samples", Tr::tr("Samples"));
        addNumberField(fields, "interval", Tr::tr("Interval in ms"));
        fields.addVariants(Tr::tr("Motion"));

        const std::vector<int> &steps = fields.object.steps;
        for (std::size_t i = 1; i <= steps.size(); ++i) {
            const Command *limit =
                i < steps.size() ? &fields.scene.steps()[steps[i]].command() : nullptr;
            const QString shown =
                limit ? fields.scene.build().symbols.values[limit->number("value")].format.textOf(
                    {limit->number("amount")})
                      : QString();
            fields.add(textField(QString("limitLine%1").arg(i), Tr::tr("Limit line"), shown,
                                 ofObjectAndText([i](const Scene &scene, const SceneObject &chart,
                                                     const QString &text) {
                                     return setLimitLine(scene, chart, i, text);
                                 }),
                                 fields.hint(DrawLimitLine)));
        }
    }
};

class PopupKind : public EditableKind
{
public:
    using EditableKind::EditableKind;

    void addFields(FieldList &fields) const override
    {
        fields.add({Field::Kind::Note, "hint", Tr::tr("A key opens it with 'Go to screen'.")});
    }
};

} // namespace

void addWidgetKinds(KindList &kinds)
{
    const auto facts = [](ObjectType type, NewObject object, const char *name, const QString &title,
                          QSize size, void (*write)(ObjectWriter &)) {
        return KindFacts{
            type, title, {{object, PaletteGroup::Widgets, name, title, AllModels, size, write}}};
    };
    addKind<ChartKind>(kinds, facts(ObjectType::Chart, NewObject::Chart, "chart", Tr::tr("Chart"),
                                    {170, 95}, writeWidget<DrawChart>));
    addKind<ListKind>(kinds, facts(ObjectType::List, NewObject::List, "list", Tr::tr("List"),
                                   {150, 100}, writeWidget<DrawList>));
    addKind<StepperKind>(kinds, facts(ObjectType::Stepper, NewObject::Stepper, "stepper",
                                      Tr::tr("Stepper"), {120, 25}, writeWidget<DrawStepper>));
    addKind<WidgetKind>(kinds, facts(ObjectType::Entry, NewObject::Entry, "entry", Tr::tr("Entry"),
                                     {90, 25}, writeWidget<DrawEntry>));
    addKind<WidgetKind>(kinds, facts(ObjectType::DropDown, NewObject::DropDown, "dropDown",
                                     Tr::tr("Drop-down"), {100, 25}, writeWidget<DrawDropDown>));
    addKind<WidgetKind>(kinds, facts(ObjectType::CheckBox, NewObject::CheckBox, "checkBox",
                                     Tr::tr("Check box"), {120, 22}, writeWidget<DrawCheckBox>));

    KindFacts banner = facts(ObjectType::Banner, NewObject::Banner, "banner", Tr::tr("Banner"), {},
                             writeWidget<DrawBanner>);
    banner.palette.front().ownSize = [](const Scene &scene) {
        const QSize screen = scene.picture().size();
        return std::optional(QSize(screen.width(), std::min(screen.width(), screen.height())
                                                       / (scene.model().hasColour() ? 6 : 8)));
    };
    addKind<WidgetKind>(kinds, banner);

    KindFacts popup = facts(ObjectType::Popup, NewObject::Popup, "popup", Tr::tr("Pop-up"),
                            {180, 95}, writePopup);
    popup.palette.front().startsScreen = true;
    popup.palette.front().finish = addClosingKey;
    addKind<PopupKind>(kinds, popup);
}

} // namespace edip
