#include "edit/Offset.h"

#include "language/ExpressionParser.h"
#include "language/NumberText.h"

namespace edip {
namespace {

using Kind = Expression::Kind;

/// More loosely than plus and minus.
bool bindsLoosely(const Expression &expression)
{
    return expression.kind == Kind::Assignment
           || (expression.kind == Kind::Binary && expression.op >= Operator::ShiftLeft);
}

bool isBracketed(const Expression &binary)
{
    return binary.range.start < binary.operands.front().range.start;
}

} // namespace

QString withOffset(const QString &expression, int delta)
{
    ExpressionParser parser(expression);
    const Expression whole = parser.parseExpression();
    const auto textOf = [&expression](const Expression &part) {
        return expression.mid(part.range.start, part.range.length());
    };
    const auto isBare = [&](const Expression &part) {
        return part.kind == Kind::Number && !textOf(part).startsWith('(');
    };
    if (delta == 0)
        return expression;
    if (isBare(whole))
        return numberLike(textOf(whole), whole.value + delta);

    const bool isSum =
        whole.kind == Kind::Binary && (whole.op == Operator::Add || whole.op == Operator::Subtract);
    if (!isSum || isBracketed(whole) || !isBare(whole.operands[1])) {
        const bool needsBrackets = bindsLoosely(whole) && !isBracketed(whole);
        return (needsBrackets ? '(' + expression + ')' : expression) + (delta < 0 ? '-' : '+')
               + QString::number(std::abs(delta));
    }

    const Expression &base = whole.operands[0];
    const Expression &literal = whole.operands[1];
    const int offset = (whole.op == Operator::Add ? literal.value : -literal.value) + delta;
    if (offset == 0)
        return bindsLoosely(base) ? textOf(base).sliced(1).chopped(1) : textOf(base);
    const QString between = expression.mid(base.range.end, literal.range.start - base.range.end);
    return textOf(base) + QString(between).replace(offset < 0 ? '+' : '-', offset < 0 ? '-' : '+')
           + numberLike(textOf(literal), std::abs(offset));
}

} // namespace edip
