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
    if (value && expression.kind != Kind::Number && expression.kind != Kind::Constant)
        m_reporter.index(SourceNote::Kind::Value, expression.range, {}, *value);
    return value;
}

std::optional<int> Evaluator::compute(const Expression &expression)
{
    switch (expression.kind) {
    case Kind::Number: return expression.value;
    case Kind::Constant: return constant(expression);
    case Kind::Call: return callFunction(*this, expression);
    case Kind::Binary: return apply(expression.op, expression.operands[0], expression.operands[1]);
    case Kind::Assignment: return assign(expression);
    case Kind::PreStep:
    case Kind::PostStep: return step(expression);
    case Kind::Negation: {
        const std::optional<int> operand = number(expression.operands[0]);
        return operand ? narrowed(-qint64(*operand), expression.range) : std::nullopt;
    }
    case Kind::FileName:
        m_reporter.error(expression.range, Tr::tr("expected a number, found a file name"));
        return std::nullopt;
    default: return character(expression);
    }
}

std::optional<int> Evaluator::numberIn(Range range, const Expression &expression,
                                       const std::function<QString()> &what)
{
    const std::optional<int> value = number(expression);
    if (!value || range.contains(*value))
        return value;
    m_reporter.error(expression.range, Tr::tr("%1 is %2; expected %3..%4")
                                           .arg(what())
                                           .arg(*value)
                                           .arg(range.minimum)
                                           .arg(range.maximum));
    return std::nullopt;
}

std::optional<int> Evaluator::narrowed(qint64 value, TextRange range)
{
    if (std::in_range<int>(value))
        return static_cast<int>(value);
    m_reporter.error(range, Tr::tr("the result does not fit 32 bits"));
    return std::nullopt;
}

std::optional<int> Evaluator::constant(const Expression &name)
{
    if (const auto *found = m_symbols.numbers.find(name.text)) {
        m_reporter.index(SourceNote::Kind::Use, name.range, name.text, found->value.value_or(0));
        return found->value;
    }
    const QString message = Tr::tr("the constant '%1' is not defined").arg(name.text);
    m_reporter.error(name.range,
                     m_symbols.strings.find(name.text)
                         ? Tr::tr("%1; the string constant is written !%2!").arg(message, name.text)
                         : withSuggestion(message, name.text, m_symbols.numbers.names()));
    return std::nullopt;
}

std::optional<int> Evaluator::assign(const Expression &assignment)
{
    const Expression &target = assignment.operands[0];
    const Expression &source = assignment.operands[1];
    const bool isPlain = assignment.op == Operator::None;
    const std::optional<int> value =
        isPlain ? number(source) : apply(assignment.op, target, source);

    const auto *earlier = m_symbols.numbers.find(target.text);
    if (isPlain && earlier && earlier->isFromCommandLine && earlier->value != value) {
        m_reporter.warn(Warning::OverwrittenDefine, target.range,
                        Tr::tr("this replaces the value that -D gave '%1'").arg(target.text));
    }
    m_symbols.numbers.define({target.text, value});
    m_reporter.index(SourceNote::Kind::Definition, target.range, target.text, value.value_or(0));
    return value;
}

std::optional<int> Evaluator::step(const Expression &expression)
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

std::optional<int> Evaluator::apply(Operator op, const Expression &left, const Expression &right)
{
    const bool isShift = op == Operator::ShiftLeft || op == Operator::ShiftRight;
    const std::optional<int> a = number(left);
    const std::optional<int> b =
        isShift ? numberIn({0, 31}, right, [] { return Tr::tr("the shift"); }) : number(right);
    if (!a || !b)
        return std::nullopt;
    if (op == Operator::Divide && *b == 0) {
        m_reporter.error(right.range, Tr::tr("division by zero"));
        return std::nullopt;
    }
    return narrowed(calculate(op, *a, *b), {left.range.start, right.range.end});
}

} // namespace edip
