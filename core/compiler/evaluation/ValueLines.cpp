#include "compiler/evaluation/ValueLines.h"

#include "device/Tr.h"

namespace edip {
namespace {

/// The arguments of `Value:`.
enum ValueArgument { NameArgument, SampleArgument, MinimumArgument, MaximumArgument };

/// What is drawn of a value has to fit into the queue of a small host.
constexpr int MaxShownCharacters = 40;

Status checkLengths(const QString &sample, const ValueFormat &format)
{
    if (format.kind == ValueKind::Text)
        return format.parse(sample) ? Status(Done{}) : format.parse(sample).failure();
    if (format.names.size() > MaxValues)
        return Failure{Tr::tr("a choice has at most %1 names").arg(MaxValues)};
    if (std::ranges::any_of(sample.split('|'),
                            [](const QString &each) { return each.size() > MaxShownCharacters; }))
        return Failure{
            Tr::tr("a sample, or a name in it, has at most %1 characters").arg(MaxShownCharacters)};
    return Done{};
}

/// None after an error.
std::optional<ValueFormat> readFormat(Evaluator &evaluator, const Statement &statement,
                                      const Directive &directive)
{
    const auto fail = [&](int argument, const QString &message) {
        evaluator.reporter().error(directive.argument(argument).range, message);
        return std::nullopt;
    };
    const QString sample = readableText(directive.argument(SampleArgument).coded);
    const bool hasLength =
        directive.arguments[MinimumArgument] && !directive.arguments[MaximumArgument];
    Result<ValueFormat> format =
        hasLength ? ValueFormat{.initial = {.text = sample}} : ValueFormat::of(sample);
    if (!format)
        return fail(SampleArgument, format.message());

    if (hasLength) {
        const std::optional<int> bytes =
            evaluator.numberIn({1, MaxValueTextBytes}, statement.arguments[MinimumArgument], [] {
                return Tr::tr("the text's length (a number has two limits)");
            });
        if (!bytes)
            return std::nullopt;
        format->textBytes = *bytes;
    } else if (directive.arguments[MaximumArgument]) {
        if (format->kind != ValueKind::Number)
            return fail(SampleArgument,
                        Tr::tr("only a number has limits; expected a sample such as %1")
                            .arg("\"21.5 °C\""));
        const std::optional<int> minimum =
            evaluator.amount(statement.arguments[MinimumArgument], *format);
        const std::optional<int> maximum =
            evaluator.amount(statement.arguments[MaximumArgument], *format);
        if (!minimum || !maximum)
            return std::nullopt;
        if (*minimum >= *maximum)
            return fail(MaximumArgument, Tr::tr("expected more than the minimum"));
        format->limits = {*minimum, *maximum};
        if (!format->limits->contains(format->initial.number.value_or(*minimum))) {
            return fail(SampleArgument,
                        Tr::tr("the value starts as %1, but its limits are %2 and %3; a limit that "
                               "is no string counts in the last decimal")
                            .arg(format->textOf(format->initial), format->textOf({minimum}),
                                 format->textOf({maximum})));
        }
    }
    if (const Status fits = checkLengths(sample, *format); !fits)
        return fail(SampleArgument, fits.message());
    return *format;
}

/// For a name such as `Heat(Zone)`. None after an error.
std::optional<ValueSet> readSet(Evaluator &evaluator, const Expression &name)
{
    const auto fail = [&] {
        evaluator.reporter().error(name.range,
                                   Tr::tr("expected one value in the brackets that chooses a "
                                          "member: a choice, or a whole number with limits"));
        return std::nullopt;
    };
    if (name.operands.size() != 1 || name.operands[0].kind != Expression::Kind::Constant)
        return fail();
    const std::optional<int> chooser = evaluator.value(name.operands[0]);
    if (!chooser)
        return std::nullopt;
    const ValueDefinition &value = evaluator.symbols().values[*chooser];
    if (value.set || !value.format.limits || value.format.look.decimals > 0)
        return fail();
    return ValueSet{int(evaluator.symbols().values.size()), *chooser, *value.format.limits};
}

/// Whether `other` can stand for `own` in another language.
bool isTranslationOf(const ValueFormat &own, const ValueFormat &other)
{
    return own.kind == ValueKind::Number
               ? other.kind == own.kind && other.look.decimals == own.look.decimals && !other.limits
               : own.kind != ValueKind::Text && other.names.size() == own.names.size();
}

} // namespace

bool defineValue(Evaluator &evaluator, Symbols &symbols, const Statement &statement,
                 const Directive &directive)
{
    Reporter &reporter = evaluator.reporter();
    const DirectiveArgument &name = directive.argument(NameArgument);
    const DirectiveArgument &sample = directive.argument(SampleArgument);
    const auto fail = [&reporter](const DirectiveArgument &argument, const QString &message) {
        reporter.error(argument.range, message);
        return false;
    };
    const std::optional<ValueFormat> format = readFormat(evaluator, statement, directive);
    if (!format)
        return false;

    if (directive.page != 0) {
        const std::optional<int> index = evaluator.value(statement.arguments[NameArgument]);
        if (!index)
            return false;
        ValueDefinition &value = symbols.values[*index];
        for (int member = 1; value.isSet && member <= value.set->count(); ++member)
            symbols.values[*index + member].samples.try_emplace(directive.page, sample.coded);
        if (!isTranslationOf(value.format, *format))
            return fail(sample, Tr::tr("a page can give a number another unit, or a choice as many "
                                       "other names, and nothing else"));
        value.translations.try_emplace(directive.page, reporter.locate(sample.range));
        return value.samples.try_emplace(directive.page, sample.coded).second
               || fail(name, Tr::tr("'%1' has a sample for this page already").arg(value.name));
    }

    if (symbols.findValue(name.text))
        return fail(name, Tr::tr("there is a value '%1' already").arg(name.text));
    const Expression &written = statement.arguments[NameArgument];
    const std::optional<ValueSet> set =
        written.kind == Expression::Kind::Call ? readSet(evaluator, written) : std::nullopt;
    if (written.kind == Expression::Kind::Call && !set)
        return false;
    if (symbols.values.size() + (set ? qint64(set->numbers.maximum) - set->numbers.minimum + 1 : 0)
        >= MaxValues)
        return fail(name, Tr::tr("a project has at most %1 values").arg(MaxValues));

    const TextRange range{name.range.start,
                          set ? name.range.start + int(name.text.size()) : name.range.end};
    reporter.index(SourceNote::Kind::ValueDefinition, range, name.text, int(symbols.values.size()));
    ValueDefinition value{name.text, reporter.locate(range), *format, {{0, sample.coded}}, {}, set};
    symbols.values.append(value);
    symbols.values.back().isSet = set.has_value();
    for (int member = 0; set && member < set->count(); ++member) {
        value.name = QString("%1(%2)").arg(name.text).arg(set->numbers.minimum + member);
        symbols.values.append(value);
    }
    return true;
}

void defineBrokenValue(Symbols &symbols, const Statement &statement)
{
    if (!statement.arguments.empty() && !symbols.findValue(statement.arguments.front().text)
        && symbols.values.size() < MaxValues)
        symbols.values.append({statement.arguments.front().text});
}

} // namespace edip
