#include "language/NumberText.h"

#include "language/Lexer.h"

#include <algorithm>

namespace edip {
namespace {

int baseOf(QStringView literal)
{
    return literal.startsWith('$') ? 16 : literal.startsWith('%') ? 2 : 10;
}

} // namespace

QString numberLike(QStringView model, int value)
{
    const int base = baseOf(model);
    const QStringView digits = model.sliced(base == 10 ? 0 : 1);
    const bool isPadded = base != 10 || (digits.size() > 1 && digits.startsWith('0'));
    const bool isLower = std::ranges::any_of(digits, [](QChar c) { return c.isLower(); });
    const QString text = QString::number(std::abs(qint64(value)), base)
                             .rightJustified(isPadded ? digits.size() : 0, '0');
    return (value < 0 ? "-" : "") + model.chopped(digits.size()).toString()
           + (isLower ? text : text.toUpper());
}

std::optional<LineEdit> stepNumber(QStringView line, int column, int step)
{
    for (const Token &token : tokenize(line)) {
        if (token.kind != TokenKind::Number || column < token.range.start
            || column > token.range.end)
            continue;
        const int base = baseOf(token.text);
        bool isNumber = false;
        const qint64 value = token.text.sliced(base == 10 ? 0 : 1).toInt(&isNumber, base);
        if (isNumber) {
            const qint64 stepped =
                std::clamp<qint64>(value + step, 0, std::numeric_limits<int>::max());
            return LineEdit{token.range, numberLike(token.text, static_cast<int>(stepped))};
        }
    }
    return std::nullopt;
}

} // namespace edip
