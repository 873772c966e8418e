#include "canvas/values/ValueLine.h"

#include "canvas/ObjectLabels.h"
#include "canvas/values/Bindings.h"
#include "edit/Declarations.h"
#include "edit/FreeNames.h"
#include "edit/LineEdits.h"
#include "edit/Renaming.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

/// What follows the sample.
QString furtherArguments(const ValueLine &line)
{
    const ValueFormat &format = line.format;
    if (format.kind == ValueKind::Number && format.limits)
        return ", " + amountSource(format, format.limits->minimum) + ", "
               + amountSource(format, format.limits->maximum);
    const Result<ValueFormat> plain = ValueFormat::of(line.sample);
    const bool needsLength = format.kind == ValueKind::Text && (!plain || *plain != format);
    return needsLength ? ", " + QString::number(format.textBytes) : QString();
}

Result<Change> rewrite(const Scene &scene, int value, const ValueLine &line)
{
    const SourceLocation &place = scene.build().symbols.values[value].location;
    if (!scene.lines().canInsertAt(place))
        return noPlaceForLine();
    const ValueLine old = valueLineOf(scene.build(), value);
    const std::vector<Expression> arguments = scene.lines().statementAt(place).arguments;
    const TextRange sample = arguments.at(1).range;
    Change change;
    if (line.sample != old.sample) {
        const Result<QString> source = textAsSource(scene, line.sample);
        if (!source || source->contains("\",34,\""))
            return source ? Failure{Tr::tr("a sample cannot have both kinds of quotation mark")}
                          : source.failure();
        change.edits.push_back(replacing(place, sample, *source));
    }
    if (furtherArguments(line) == furtherArguments(old))
        return change;
    change.edits.push_back(
        replacing(place, {sample.end, arguments.back().range.end}, furtherArguments(line)));
    return andThen(change, forScene(fitGaugesTo, value));
}

int rescaled(int amount, const ValueFormat &from, const ValueFormat &to)
{
    constexpr qint64 Largest = std::numeric_limits<int>::max();
    return int(std::clamp(qint64(amount) * to.scale() / from.scale(), -Largest, Largest));
}

/// Whether one line defines both, as it does the members of a set.
bool isOfLine(const CompileResult &build, int one, int other)
{
    return build.symbols.values[one].location == build.symbols.values[other].location;
}

/// Rewrites the amounts of the value's statements for another format of the same kind.
Change keepAmounts(const Scene &scene, int value, const ValueFormat &format)
{
    const ValueFormat &old = scene.build().symbols.values[value].format;
    Change change;
    for (const auto &[key, source] : allCommands(scene.build())) {
        const std::vector<Parameter> &parameters = source.command.spec->parameters;
        if (parameters.empty() || parameters.back().kind != ParameterKind::Amount
            || !isOfLine(scene.build(), source.command.number("value"), value)
            || source.arguments.back().length() == 0)
            continue;
        const bool isStep = source.command.id() == CommandId::StepValue;
        if (format.scale() == old.scale() && (isStep || format.names == old.names))
            continue;
        const int before = source.command.numbers.back();
        int amount = rescaled(before, old, format);
        if (isStep && amount == 0)
            amount = std::clamp(before, -1, 1);
        const TextEdit edit =
            replacing(source.location, source.arguments.back(), amountSource(format, amount));
        if ((format.names.isEmpty() || amount < format.names.size())
            && std::ranges::count(change.edits, edit) == 0)
            change.edits.push_back(edit);
    }
    return change;
}

bool isUsed(const CompileResult &build, const QString &name)
{
    return std::ranges::any_of(build.index.notes(), [&name](const SourceNote &note) {
        return note.kind == SourceNote::Kind::ValueUse && isSameName(note.text, name);
    });
}

} // namespace

ValueLine valueLineOf(const CompileResult &build, int value)
{
    const ValueDefinition &definition = build.symbols.values[value];
    return {definition.name, readableText(definition.samples.at(0)), definition.format};
}

QString unsetSample(const QString &sample)
{
    const std::optional<NumberSample> look = NumberSample::parse(sample);
    if (!look)
        return "--";
    static const QRegularExpression digit("\\d");
    QString dashes = sample.chopped(look->unit.size()).replace(digit, "-");
    if (look->hasLeadingZeros)
        dashes[look->showsPlus ? 1 : 0] = '0';
    return dashes + look->unit;
}

Result<ValueLine> newValueLine(const CompileResult &build, const QString &name,
                               const QString &sample)
{
    const Result<ValueFormat> format = ValueFormat::of(sample);
    if (!format)
        return format.failure();
    ValueLine line{name, sample, *format};
    for (int count = 1; line.name.isEmpty() || build.symbols.findValue(line.name); ++count)
        line.name = ValueNameStem + QString::number(count);
    return line;
}

Result<Change> declareValues(const Scene &scene, const std::vector<ValueLine> &values)
{
    QStringList text;
    for (const ValueLine &line : values) {
        const Result<QString> sample = textAsSource(scene, line.sample);
        if (!sample)
            return sample.failure();
        text.append("Value: " + line.name + ", " + *sample + furtherArguments(line));
    }
    return text.isEmpty() ? Change{}
                          : Change{{declare(scene.lines(), Section::Values, text.join('\n'))}};
}

Result<Change> setSample(const Scene &scene, int value, const QString &sample)
{
    const ValueLine old = valueLineOf(scene.build(), value);
    Result<ValueFormat> format = ValueFormat::of(sample);
    if (!format)
        return format.failure();
    if (format->kind == ValueKind::Text)
        format->textBytes = old.format.textBytes;
    for (const auto &[key, source] : format->kind != old.format.kind
                                         ? allCommands(scene.build())
                                         : std::vector<MacroCommand>()) {
        const Command &command = source.command;
        const bool namesIt =
            std::ranges::count(command.spec->parameters, ParameterKind::Value, &Parameter::kind) > 0
            && isOfLine(scene.build(), command.number("value"), value);
        if (const QString expected = namesIt ? kindsExpectedBy(command.id(), *format) : QString();
            !expected.isEmpty())
            return Failure{Tr::tr("line %1 needs '%2' to be %3")
                               .arg(QString::number(source.location.line), old.name, expected)};
    }
    if (format->kind != old.format.kind)
        return rewrite(scene, value, {old.name, sample, *format});

    const bool isNumber = format->kind == ValueKind::Number;
    if (const std::optional<Range> &limits = old.format.limits; limits && isNumber)
        format->limits = {rescaled(limits->minimum, old.format, *format),
                          rescaled(limits->maximum, old.format, *format)};
    if (const std::optional<int> &start = format->initial.number;
        start && format->limits && !format->limits->contains(*start))
        return Failure{Tr::tr("the sample must lie between the minimum and the maximum")};
    return together(keepAmounts(scene, value, *format),
                    rewrite(scene, value, {old.name, sample, *format}));
}

bool translatesNames(const Scene &scene, const ValueDefinition &value)
{
    return scene.page() != 0 && value.format.kind == ValueKind::Choice;
}

Result<Change> typeSample(const Scene &scene, int value, const QString &text)
{
    const ValueDefinition &own = scene.build().symbols.values[value];
    if (!translatesNames(scene, own))
        return setSample(scene, value, text);
    if (text.count('|') + 1 != own.format.names.size())
        return Failure{Tr::tr("expected as many names as in %1").arg(own.format.names.join('|'))};
    const Result<QString> source = textAsSource(scene, text);
    if (!source)
        return source.failure();
    if (const auto line = own.translations.find(scene.page()); line != own.translations.end())
        return Change{{replacing(line->second, line->second.range, *source)}};
    const std::vector<Language> &languages = scene.design().languages();
    const auto language = std::ranges::find(languages, scene.page(), &Language::page);
    const std::optional<ReadLine> constant =
        language == languages.end() ? std::nullopt : scene.lines().fixedNumber(language->constant);
    const bool isKnownThere = constant && scene.lines().mainLineOf(*constant) < own.location.line
                              && own.location.file == scene.lines().mainFile();
    const QString page = isKnownThere ? language->constant : QString::number(scene.page());
    return Change{
        {TextEdit::insertAfter(own.location.file, own.location.line,
                               QString("Value: %1[%2], %3").arg(own.baseName(), page, *source))}};
}

Result<Change> setLimits(const Scene &scene, int value, std::optional<Range> limits)
{
    if (limits && limits->minimum >= limits->maximum)
        return Failure{Tr::tr("the minimum must be less than the maximum")};
    ValueLine line = valueLineOf(scene.build(), value);
    ValueFormat &format = line.format;
    format.limits = limits;
    if (limits && format.initial.number && !limits->contains(*format.initial.number)) {
        const int nearest = std::clamp(*format.initial.number, limits->minimum, limits->maximum);
        line.sample =
            format.textOf({nearest}).replace('.', format.look.decimalSign) + format.look.unit;
    }
    return rewrite(scene, value, line);
}

Result<Change> renameValue(const Scene &scene, int value, const QString &words)
{
    const SourceLocation &place = scene.build().symbols.values[value].location;
    const QString name =
        nameFrom(scene.build().symbols.values[value].set ? words.section('(', 0, 0) : words);
    return changeOf(renameAt(scene.build(), {place.file, place.line, place.range.start}, name));
}

Result<int> typedAmount(const ValueFormat &format, const QString &text)
{
    const Result<ValueContent> content = format.parse(text);
    if (!content || !content->number)
        return content ? Failure{Tr::tr("expected a number")} : content.failure();
    return *content->number;
}

QString amountSource(const ValueFormat &format, int amount)
{
    const QString shown = format.textOf({amount});
    const bool isPlain = format.kind == ValueKind::Number ? format.look.decimals == 0
                                                          : shown.isEmpty() || shown.contains('"');
    return isPlain ? QString::number(amount) : '"' + shown + '"';
}

Result<Change> dropUnusedValues(const Scene &scene, const SharedDesign &before)
{
    for (const ValueDefinition &value : scene.build().symbols.values) {
        if (isNumberedName(value.name, ValueNameStem) && isUsed(before->build(), value.name)
            && !isUsed(scene.build(), value.name) && scene.lines().canInsertAt(value.location))
            return andThen(Change{removeDeclaration(scene.lines(), value.location)},
                           forScene(dropUnusedValues, before));
    }
    return Change{};
}

} // namespace edip
