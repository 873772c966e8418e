#include "compiler/parts/Placer.h"

#include "compiler/evaluation/DirectiveArguments.h"
#include "compiler/report/Suggestion.h"
#include "device/Tr.h"

namespace edip {
namespace {

using ExpressionKind = Expression::Kind;

constexpr std::size_t MaxPlacedLines = 100'000;
constexpr std::size_t MaxPlacingDepth = 16;
constexpr std::size_t MaxParameters = 32;
constexpr int SeriesBits = 14;

/// For the placings that no stored macro has.
constexpr ObjectKey NoMacro{ObjectKind::Placing};

/// The arguments of `Place:`.
enum PlaceArgument { PartName, PlaceX, PlaceY, FirstArgument };

QString parameterText(const Expression &parameter)
{
    return parameter.kind == ExpressionKind::StringConstant ? '!' + parameter.text + '!'
                                                            : parameter.text;
}

QString usageOf(const PartDefinition &part)
{
    QString usage = "Place: " + part.name() + ", x, y";
    for (const Expression &parameter : part.parameters())
        usage += ", " + parameterText(parameter);
    return usage;
}

QString identityOf(const Placing &placing)
{
    QString identity = placing.part;
    for (const PartArgument &argument : placing.arguments) {
        identity += '\n'
                    + (argument.text ? sourceOf(*argument.text)
                                     : QString::number(argument.number.value_or(0)) + ' '
                                           + QString::number(argument.value.value_or(-1)));
    }
    return identity;
}

/// Each gets a number that the part's other keys do not have.
QHash<QString, int> standInsFor(const PartDefinition &part, const Symbols &symbols)
{
    std::set<int> taken;
    QStringList names;
    for (const Expression *code : part.keyCodes) {
        const auto *constant =
            code->kind == ExpressionKind::Constant ? symbols.numbers.find(code->text) : nullptr;
        if (code->kind == ExpressionKind::Constant && !constant && !part.usesParameter(*code))
            names.append(code->text.toUpper());
        taken.insert(constant ? constant->value.value_or(0) : code->value);
    }
    QHash<QString, int> codes;
    for (int code = 255; const QString &name : names) {
        while (taken.contains(code))
            --code;
        if (!codes.contains(name))
            codes.insert(name, code--);
    }
    return codes;
}

} // namespace

bool checkPartHeading(const Statement &heading, Reporter &reporter)
{
    if (heading.arguments.empty() || heading.arguments.front().kind != ExpressionKind::Constant
        || heading.page) {
        reporter.error(heading.range,
                       Tr::tr("expected a name, as in %1").arg("Part: Tile, !Title!, Shown"));
        return false;
    }
    if (heading.arguments.size() > MaxParameters + 1) {
        reporter.error(heading.range,
                       Tr::tr("a part has at most %1 parameters").arg(MaxParameters));
        return false;
    }
    QStringList names;
    for (const Expression &parameter : std::span(heading.arguments).subspan(1)) {
        if (parameter.kind != ExpressionKind::Constant
            && parameter.kind != ExpressionKind::StringConstant)
            reporter.error(parameter.range, Tr::tr("expected a parameter: !Name! for a text, or a "
                                                   "plain name for a number or a value"));
        else if (names.contains(parameterText(parameter), Qt::CaseInsensitive))
            reporter.error(parameter.range,
                           Tr::tr("the part has a parameter '%1' already").arg(parameter.text));
        names.append(parameterText(parameter));
    }
    return true;
}

const PartDefinition *Placer::findPart(const Statement &statement)
{
    if (statement.arguments.empty()
        || statement.arguments[PartName].kind != ExpressionKind::Constant || statement.page) {
        m_reporter.error(statement.range,
                         Tr::tr("expected a name, as in %1").arg("Place: Tile, 10,40"));
        return nullptr;
    }
    const Expression &name = statement.arguments[PartName];
    const auto fail = [&](const QString &message) {
        m_reporter.error(name.range, message);
        return nullptr;
    };
    const auto found = m_parts.find(name.text.toUpper());
    if (found == m_parts.end()) {
        QStringList names;
        for (const auto &[key, part] : m_parts)
            names.append(part.name());
        return fail(
            withSuggestion(Tr::tr("there is no line 'Part: %1'").arg(name.text), name.text, names));
    }
    m_reporter.index(SourceNote::Kind::PartUse, name.range, name.text);
    const PartDefinition *part = &found->second;
    if (std::ranges::count(m_levels, part, &Level::part) > 0) {
        // Each further level would multiply the work, and tell nothing new.
        m_reporter.abort(name.range,
                         Tr::tr("'%1' places itself, directly or through others").arg(name.text));
        return nullptr;
    }
    if (m_levels.size() >= MaxPlacingDepth)
        return fail(Tr::tr("parts nest more than %1 deep").arg(MaxPlacingDepth));
    if (!m_levels.empty() && m_levels.back().isInTouchMacro)
        return fail(
            Tr::tr("the touch macro of a part cannot place one; let it call a macro that does"));
    return part;
}

std::optional<QPoint> Placer::takeOrigin(const Statement &statement)
{
    const int last = (1 << (8 * m_evaluator.model().coordinateBytes)) - 1;
    const auto take = [&](const Expression &argument, Qt::Orientation axis) -> std::optional<int> {
        const std::optional<int> value = m_evaluator.coordinate(argument, axis);
        if (!value || Range{0, last}.contains(*value))
            return value;
        m_reporter.error(argument.range, Tr::tr("'%1' is %2; expected %3")
                                             .arg(axis == Qt::Horizontal ? "x" : "y")
                                             .arg(*value)
                                             .arg(QString("0..%1").arg(last)));
        return std::nullopt;
    };
    const std::optional<int> x = take(statement.arguments[PlaceX], Qt::Horizontal);
    const std::optional<int> y = take(statement.arguments[PlaceY], Qt::Vertical);
    return x && y ? std::optional(QPoint(*x, *y)) : std::nullopt;
}

/// A text is one string, or the code of `#ST` and the number of a stored one.
PartArgument Placer::takeArgument(const Expression &parameter, std::span<const Expression> &rest)
{
    const Expression &first = rest.front();
    const bool isText = parameter.kind == ExpressionKind::StringConstant;
    const bool namesString =
        isText && !Evaluator::isText(first) && rest.size() > 1 && !Evaluator::isText(rest[1]);
    const std::span<const Expression> items = rest.first(namesString ? 2 : 1);
    rest = rest.subspan(items.size());

    PartArgument argument{parameter.text, {first.range.start, items.back().range.end}};
    if (isText) {
        if (!namesString && !Evaluator::isText(first))
            m_reporter.error(first.range,
                             Tr::tr("expected a text for %1").arg(parameterText(parameter)));
        argument.text = m_evaluator.text(items).value_or(CodedText());
        return argument;
    }
    const Symbols &symbols = m_evaluator.symbols();
    const PartArgument *handedOn = m_evaluator.argumentFor(first);
    const bool isValue = handedOn ? handedOn->value.has_value() : m_evaluator.namesValue(first);
    if (isValue)
        argument.value = m_evaluator.value(first);
    if (!isValue
        || (handedOn ? handedOn->number.has_value()
                     : first.kind == ExpressionKind::Constant && symbols.numbers.find(first.text)))
        argument.number = m_evaluator.number(first);
    return argument;
}

std::optional<std::vector<PartArgument>> Placer::takeArguments(const PartDefinition &part,
                                                               const Statement &statement)
{
    std::span<const Expression> rest = std::span(statement.arguments).subspan(FirstArgument);
    std::vector<PartArgument> arguments;
    for (const Expression &parameter : part.parameters()) {
        if (rest.empty()) {
            const int end = statement.range.end;
            m_reporter.error(
                {end, end},
                Tr::tr("'%1' is missing; expected %2").arg(parameter.text, usageOf(part)));
            return std::nullopt;
        }
        arguments.push_back(takeArgument(parameter, rest));
    }
    if (rest.empty())
        return arguments;
    m_reporter.error({rest.front().range.start, rest.back().range.end},
                     Tr::tr("too many arguments; expected %1").arg(usageOf(part)));
    return std::nullopt;
}

/// The first argument that says something, so that the name outlasts a change of the order.
QString Placer::nameOf(const PartDefinition &part, const Statement &statement,
                       const std::vector<PartArgument> &arguments) const
{
    QString start =
        (m_levels.empty() ? QString() : m_levels.back().placing->name + ' ') + part.name();
    for (const PartArgument &argument : arguments) {
        if (!argument.value)
            continue;
        const ValueDefinition &value = m_evaluator.symbols().values[*argument.value];
        return start + ' '
               + (value.set && !value.isSet ? QString::number(value.set->numberOf(*argument.value))
                                            : value.name);
    }
    for (const PartArgument &argument : arguments) {
        const auto last =
            std::ranges::find_if(statement.arguments, [&argument](const Expression &each) {
                return each.range.end == argument.range.end;
            });
        if (argument.text && Evaluator::isText(*last))
            return start + ' ' + readableText(*argument.text);
        if (argument
                .text) // The table of texts has named the string after the words that stood here.
            return start + ' ' + (last->text.endsWith("Text") ? last->text.chopped(4) : last->text);
    }
    return start;
}

/// It counts within its macro, so that an edit of one screen leaves the others' as they are.
ObjectKey Placer::nextKey()
{
    const ObjectKey &macro = m_openSeries->macro;
    if (m_openSeries->count == 1 << SeriesBits)
        m_reporter.abort({}, Tr::tr("a macro has at most %1 placings").arg(1 << SeriesBits));
    const int kind = int(macro.kind) - int(ObjectKind::Macro);
    const int series = (kind << 8 | (macro.number & 0xFF)) << 4 | macro.page;
    return {ObjectKind::Placing, series << SeriesBits | m_openSeries->count++};
}

void Placer::place(const Statement &statement)
{
    const PartDefinition *part = findPart(statement);
    if (part && statement.arguments.size() < FirstArgument) {
        const int end = statement.range.end;
        m_reporter.error({end, end},
                         Tr::tr("'%1' is missing; expected %2")
                             .arg(statement.arguments.size() > PlaceX ? "y" : "x", usageOf(*part)));
        return;
    }
    const std::optional<QPoint> origin = part ? takeOrigin(statement) : std::nullopt;
    std::optional<std::vector<PartArgument>> arguments =
        part ? takeArguments(*part, statement) : std::nullopt;
    if (!origin || !arguments)
        return;

    const std::optional<CommandRef> caller = m_builder.nextCommand();
    if (m_levels.empty()) {
        const ObjectKey macro = caller ? caller->macro : NoMacro;
        m_openSeries = &m_series.try_emplace(macro, Series{macro}).first->second;
    }
    const ObjectKey key = nextKey();
    m_builder.addCommand({{&CommandTable::of(m_evaluator.model()).at(CommandId::PlacePart),
                           {key.number, origin->x(), origin->y()}}},
                         statement);

    Placing placing{part->name(),
                    nameOf(*part, statement, *arguments),
                    {m_reporter.locate(statement.range)},
                    caller,
                    *origin,
                    std::move(*arguments)};
    if (!m_levels.empty())
        std::ranges::copy(m_levels.back().placing->lines, std::back_inserter(placing.lines));
    compile(*part, key, std::move(placing));
}

void Placer::finish()
{
    for (const auto &[name, line] : m_unnumberedNames) {
        if (const auto *constant = m_evaluator.symbols().numbers.find(name))
            m_reporter.errorAt(line,
                               Tr::tr("the part uses the constant '%1', which is defined only "
                                      "after this line")
                                   .arg(constant->name));
    }
    m_openSeries = &m_series.try_emplace(NoMacro, Series{NoMacro}).first->second;
    for (const auto &[name, part] : m_parts) {
        if (m_compiled.contains(&part) || m_reporter.isAborted())
            continue;
        Placing placing{part.name(), part.name()};
        for (const Expression &parameter : part.parameters())
            placing.arguments.push_back({parameter.text,
                                         {},
                                         parameter.kind == ExpressionKind::StringConstant
                                             ? std::optional(CodedText())
                                             : std::nullopt});
        compile(part, nextKey(), std::move(placing));
    }
}

void Placer::compile(const PartDefinition &part, const ObjectKey &key, Placing placing)
{
    m_compiled.insert(&part);
    QString identity =
        (m_levels.empty() ? QString() : m_levels.back().identity) + identityOf(placing);
    if (const int repeat = ++m_openSeries->repeats[identity]; repeat > 1)
        placing.name += ' ' + QString::number(repeat);
    identity += '\n' + QString::number(m_openSeries->repeats[identity]) + '\n';

    const PartScope scope{
        placing.origin, placing.arguments, standInsFor(part, m_evaluator.symbols()),
        !placing.caller || (m_evaluator.scope() && m_evaluator.scope()->isUnplaced)};
    for (const QString &name : scope.isUnplaced ? QStringList() : scope.unnumberedCodes.keys())
        m_unnumberedNames.try_emplace(name, placing.lines.front());
    const PartScope *outerScope = m_evaluator.scope();
    const std::size_t record = m_placed.size();
    m_placed.push_back({key, &part, identity, {}, scope.unnumberedCodes.values()});
    m_levels.push_back({&part, &placing, identity});
    m_evaluator.setScope(&scope);
    m_reporter.setPlacedAt(&placing.lines);
    std::vector<SourceLocation> outerFiles = m_reporter.jumpTo(part.file);

    compileSection(part, part.body, key, placing);
    m_levels.back().isInTouchMacro = true;
    for (const PartDefinition::Section &section : part.touchMacros) {
        const ObjectKey own = nextKey();
        if (const std::optional<ObjectKey> written = compileSection(part, section, own, placing))
            m_placed[record].touchMacros.push_back({*written, own});
    }

    m_levels.pop_back();
    m_reporter.returnTo(std::move(outerFiles));
    m_reporter.setPlacedAt(m_levels.empty() ? nullptr : &m_levels.back().placing->lines);
    m_evaluator.setScope(outerScope);
}

/// Returns the key that the heading gives a touch macro.
std::optional<ObjectKey> Placer::compileSection(const PartDefinition &part,
                                                const PartDefinition::Section &section,
                                                const ObjectKey &key, Placing placing)
{
    const auto noteDefinition = [&] {
        m_reporter.setLine(part.body.heading);
        m_reporter.index(SourceNote::Kind::PartDefinition,
                         part.statementAt(part.body.heading).arguments.front().range, part.name());
    };
    m_lineCount += section.lines.size() + 1;
    if (m_lineCount > MaxPlacedLines) {
        m_reporter.setLine(section.heading);
        m_reporter.abort(
            part.statementAt(section.heading).range,
            Tr::tr("the placings of parts add up to more than %1 lines").arg(MaxPlacedLines));
        return std::nullopt;
    }

    placing.start = m_reporter.position();
    noteDefinition();
    m_reporter.setLine(section.heading);
    const Statement &heading = part.statementAt(section.heading);
    const std::optional<Directive> directive =
        &section == &part.body
            ? std::nullopt
            : bindDirective(m_evaluator, heading, directiveFor({ObjectKind::TouchMacro}));
    m_builder.openPlacing(key, m_reporter.locate(heading.range), std::move(placing));
    for (auto line = section.lines.begin(); line != section.lines.end() && !m_reporter.isAborted();
         ++line) {
        m_reporter.setLine(*line);
        m_compileLine(part.statementAt(*line));
    }
    noteDefinition();
    m_builder.closePlacing();
    return directive ? std::optional(
               ObjectKey{ObjectKind::TouchMacro, directive->number(0), directive->page})
                     : std::nullopt;
}

} // namespace edip
