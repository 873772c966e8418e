#include "compiler/evaluation/Evaluator.h"

#include "compiler/evaluation/Functions.h"
#include "compiler/report/Suggestion.h"
#include "device/Tr.h"

namespace edip {
namespace {

using Kind = Expression::Kind;

qint64 calculate(Operator op, qint64 left, qint64 right)
{
    switch (op) {
    case Operator::Add: return left + right;
    case Operator::Subtract: return left - right;
    case Operator::Multiply: return left * right;
    case Operator::Divide: return left / right;
    case Operator::ShiftLeft: return left << right;
    case Operator::ShiftRight: return left >> right;
    case Operator::And: return left & right;
    case Operator::Or: return left | right;
    case Operator::Xor: return left ^ right;
    case Operator::None: break;
    }
    return right;
}

} // namespace

std::optional<int> Evaluator::number(const Expression &expression)
{
    const std::optional<int> value = compute(expression);
    noteValue(expression, value);
    return value;
}

std::optional<int> Evaluator::coordinate(const Expression &expression,
                                         std::optional<Qt::Orientation> axis)
{
    const std::optional<int> value = number(expression);
    if (!value || !axis || !m_scope)
        return value;
    if (m_scope->isUnplaced)
        return std::clamp(*value, 0, 1);
    const QPoint &origin = m_scope->origin;
    const qint64 placed = qint64(*value) + (axis == Qt::Horizontal ? origin.x() : origin.y());
    if (placed >= 0 && placed < 1 << (8 * m_model.coordinateBytes))
        return int(placed);
    return fail(expression.range, [placed] {
        return Tr::tr("a placing of the part puts this at %1, off the screen").arg(placed);
    });
}

Q_NEVER_INLINE void Evaluator::noteValue(const Expression &expression, std::optional<int> value)
{
    if (value && expression.kind != Kind::Number && expression.kind != Kind::Constant)
        m_reporter.index(SourceNote::Kind::Result, expression.range, {}, *value);
}

Q_NEVER_INLINE std::nullopt_t Evaluator::fail(TextRange range,
                                              const std::function<QString()> &message)
{
    m_reporter.error(range, message());
    return std::nullopt;
}

std::optional<int> Evaluator::compute(const Expression &expression)
{
    switch (expression.kind) {
    case Kind::Number: return expression.value;
    case Kind::Constant: return constant(expression);
    case Kind::Call: return callFunction(*this, expression);
    case Kind::Binary: return chain(expression);
    case Kind::Assignment: return assign(expression);
    case Kind::PreStep:
    case Kind::PostStep: return step(expression);
    case Kind::Negation: {
        const std::optional<int> operand = number(expression.operands[0]);
        return operand ? narrowed(-qint64(*operand), expression.range) : std::nullopt;
    }
    case Kind::FileName:
        return fail(expression.range,
                    [] { return Tr::tr("expected a number, found a file name"); });
    default: return character(expression);
    }
}

std::optional<int> Evaluator::numberIn(Range range, const Expression &expression,
                                       const std::function<QString()> &what)
{
    const std::optional<int> value = number(expression);
    if (!value || range.contains(*value))
        return value;
    return fail(expression.range, [&] {
        return Tr::tr("%1 is %2; expected %3..%4")
            .arg(what())
            .arg(*value)
            .arg(range.minimum)
            .arg(range.maximum);
    });
}

Q_NEVER_INLINE std::optional<int> Evaluator::narrowed(qint64 value, TextRange range)
{
    if (std::in_range<int>(value))
        return static_cast<int>(value);
    m_reporter.error(range, Tr::tr("the result does not fit 32 bits"));
    return std::nullopt;
}

const PartArgument *Evaluator::argumentFor(const Expression &name) const
{
    if (!m_scope || (name.kind != Kind::Constant && name.kind != Kind::StringConstant))
        return nullptr;
    const auto found = std::ranges::find_if(m_scope->arguments, [&name](const PartArgument &each) {
        return each.text.has_value() == (name.kind == Kind::StringConstant)
               && each.parameter.compare(name.text, Qt::CaseInsensitive) == 0;
    });
    return found == m_scope->arguments.end() ? nullptr : &*found;
}

void Evaluator::noteUse(const Expression &name, const PartArgument &argument)
{
    m_reporter.index(SourceNote::Kind::ParameterUse, name.range, name.text,
                     int(&argument - m_scope->arguments.data()));
}

Q_NEVER_INLINE std::optional<int> Evaluator::constant(const Expression &name)
{
    const PartArgument *argument = argumentFor(name);
    if (argument && (argument->number || !argument->value)) {
        noteUse(name, *argument);
        return argument->number;
    }
    if (const auto *found = m_symbols.numbers.find(name.text)) {
        m_reporter.index(SourceNote::Kind::Use, name.range, name.text, found->value.value_or(0));
        return found->value;
    }
    if (m_scope && m_scope->unnumberedCodes.contains(name.text.toUpper())) {
        m_reporter.index(SourceNote::Kind::CodeName, name.range, name.text);
        return m_scope->unnumberedCodes[name.text.toUpper()];
    }
    const QString message = Tr::tr("the constant '%1' is not defined").arg(name.text);
    m_reporter.error(name.range,
                     argument || m_symbols.findValue(name.text)
                         ? Tr::tr("'%1' is a value, which only the host knows; expected a constant")
                               .arg(name.text)
                     : m_symbols.strings.find(name.text)
                         ? Tr::tr("%1; the string constant is written !%2!").arg(message, name.text)
                         : withSuggestion(message, name.text, m_symbols.numbers.names()));
    return std::nullopt;
}

/// Any other parameter hides only the plain name, so that `Heat(2)` still means the project's set.
bool Evaluator::isSetParameter(const QString &name) const
{
    const PartArgument *argument = argumentFor({.kind = Kind::Constant, .text = name});
    return argument
           && (argument->value ? m_symbols.values[*argument->value].isSet
                               : !argument->number && !m_symbols.findValue(name));
}

bool Evaluator::namesValue(const Expression &name) const
{
    if (name.kind != Kind::Call)
        return name.kind == Kind::Constant && m_symbols.findValue(name.text);
    const std::optional<int> value =
        isSetParameter(name.text) ? std::nullopt : m_symbols.findValue(name.text);
    return isSetParameter(name.text) || (value && m_symbols.values[*value].isSet);
}

/// As `Heat(2)`, `Heat("Top")`, or with the set's chooser `Heat(Zone)`.
std::optional<int> Evaluator::member(const Expression &call)
{
    const PartScope *scope = std::exchange(m_scope, isSetParameter(call.text) ? m_scope : nullptr);
    const TextRange name{call.range.start, call.range.start + int(call.text.size())};
    const std::optional<int> place =
        value({.kind = Kind::Constant, .range = name, .text = call.text});
    m_scope = scope;
    if (!place)
        return std::nullopt;
    const ValueDefinition &own = m_symbols.values.at(*place);
    if (!own.isSet || call.operands.size() != 1) {
        return fail(call.range, [&] {
            return own.isSet ? Tr::tr("expected one number in the brackets")
                             : Tr::tr("'%1' is a single value, and no set").arg(own.name);
        });
    }
    const ValueSet &set = own.set.value();
    const Expression &which = call.operands.front();
    const PartArgument *argument = argumentFor(which);
    if (which.kind == Kind::Constant
        && (argument ? argument->value : m_symbols.findValue(which.text)) == set.chooser)
        return value(which) ? place : std::nullopt;
    const std::optional<int> number = amount(which, m_symbols.values.at(set.chooser).format);
    if (!number || set.numbers.contains(*number))
        return number ? std::optional(set.memberFor(*number)) : std::nullopt;
    return fail(which.range, [&] {
        return Tr::tr("this is %1, but '%2' goes from %3 to %4")
            .arg(*number)
            .arg(own.name)
            .arg(set.numbers.minimum)
            .arg(set.numbers.maximum);
    });
}

std::optional<int> Evaluator::value(const Expression &name)
{
    if (name.kind == Kind::Call)
        return member(name);
    if (name.kind != Kind::Constant)
        return fail(name.range, [] { return Tr::tr("expected the name of a value"); });
    if (const PartArgument *argument = argumentFor(name)) {
        noteUse(name, *argument);
        if (argument->value || !argument->number)
            return argument->value;
        return fail(name.range, [&] {
            return Tr::tr("'%1' is given a number; expected the name of a value").arg(name.text);
        });
    }
    const std::optional<int> index = m_symbols.findValue(name.text);
    if (!index) {
        return fail(name.range, [&] {
            return withSuggestion(Tr::tr("no line 'Value: %1, …' comes before this").arg(name.text),
                                  name.text, m_symbols.valueNames());
        });
    }
    m_reporter.index(SourceNote::Kind::ValueUse, name.range, name.text, *index);
    return m_symbols.values.at(*index).samples.empty() ? std::nullopt : index;
}

std::optional<int> Evaluator::amount(const Expression &expression, const ValueFormat &format)
{
    constexpr int Largest = std::numeric_limits<int>::max();
    if (!isText(expression))
        return numberIn({-Largest, Largest}, expression, [] { return Tr::tr("this number"); });
    const std::optional<CodedText> shown = text({&expression, 1});
    if (!shown)
        return std::nullopt;
    const Result<ValueContent> content = format.parse(readableText(*shown));
    if (content && content->number)
        return content->number;
    return fail(expression.range,
                [&] { return content ? Tr::tr("expected a number") : content.message(); });
}

std::optional<int> Evaluator::assign(const Expression &assignment)
{
    const std::optional<int> value = assignment.op == Operator::None
                                         ? number(assignment.operands[1])
                                         : apply(assignment, number(assignment.operands[0]));
    define(assignment, value);
    return value;
}

Q_NEVER_INLINE void Evaluator::define(const Expression &assignment, std::optional<int> value)
{
    const Expression &target = assignment.operands[0];
    if (argumentFor(target))
        m_reporter.error(target.range,
                         Tr::tr("the parameter '%1' cannot be changed").arg(target.text));
    const bool isPlain = assignment.op == Operator::None;
    const auto *earlier = m_symbols.numbers.find(target.text);
    if (isPlain && earlier && earlier->isFromCommandLine && earlier->value != value) {
        m_reporter.warn(Warning::OverwrittenDefine, target.range,
                        Tr::tr("this replaces the value that -D gave '%1'").arg(target.text));
    }
    m_symbols.numbers.define({target.text, value});
    m_reporter.index(SourceNote::Kind::Definition, target.range, target.text, value.value_or(0));
}

Q_NEVER_INLINE std::optional<int> Evaluator::step(const Expression &expression)
{
    const Expression &target = expression.operands[0];
    const std::optional<int> before = constant(target);
    if (!before)
        return std::nullopt;
    const std::optional<int> after = narrowed(qint64(*before) + expression.value, expression.range);
    m_symbols.numbers.define({target.text, after});
    m_reporter.index(SourceNote::Kind::Definition, target.range, target.text, after.value_or(0));
    return expression.kind == Kind::PreStep ? after : before;
}

/// Of operators such as those of `a+b+c`, of which each is the first operand of the next.
Q_NEVER_INLINE std::optional<int> Evaluator::chain(const Expression &last)
{
    std::vector<const Expression *> earlier;
    const Expression *first = &last.operands[0];
    for (; first->kind == Kind::Binary; first = &first->operands[0])
        earlier.push_back(first);
    std::optional<int> value = number(*first);
    for (; !earlier.empty(); earlier.pop_back()) {
        value = apply(*earlier.back(), value);
        noteValue(*earlier.back(), value);
    }
    return apply(last, value);
}

/// `left` is the value of the first operand.
std::optional<int> Evaluator::apply(const Expression &operation, std::optional<int> left)
{
    const Operator op = operation.op;
    const Expression &second = operation.operands[1];
    const bool isShift = op == Operator::ShiftLeft || op == Operator::ShiftRight;
    const std::optional<int> right =
        isShift ? numberIn({0, 31}, second, [] { return Tr::tr("the shift"); }) : number(second);
    if (!left || !right)
        return std::nullopt;
    if (op == Operator::Divide && *right == 0)
        return fail(second.range, [] { return Tr::tr("division by zero"); });
    return narrowed(calculate(op, *left, *right),
                    {operation.operands[0].range.start, second.range.end});
}

} // namespace edip
