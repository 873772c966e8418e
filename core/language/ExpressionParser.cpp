#include "language/ExpressionParser.h"

#include "device/Tr.h"
#include "formats/Characters.h"
#include "language/Lexer.h"

#include <QScopedValueRollback>

#include <algorithm>
#include <array>

namespace edip {
namespace {

using Kind = Expression::Kind;

/// Bounds the recursion of everything that walks an expression; see Operands.
constexpr int MaxDepth = 500;

struct BinaryOperator {
    QStringView symbol;
    Operator op;
    int precedence;
};

constexpr std::array<BinaryOperator, 9> BinaryOperators = {{{u"|", Operator::Or, 1},
                                                            {u"^", Operator::Xor, 2},
                                                            {u"&", Operator::And, 3},
                                                            {u"<<", Operator::ShiftLeft, 4},
                                                            {u">>", Operator::ShiftRight, 4},
                                                            {u"+", Operator::Add, 5},
                                                            {u"-", Operator::Subtract, 5},
                                                            {u"*", Operator::Multiply, 6},
                                                            {u"/", Operator::Divide, 6}}};

const BinaryOperator *findOperator(QStringView symbol)
{
    const auto found = std::ranges::find(BinaryOperators, symbol, &BinaryOperator::symbol);
    return found == BinaryOperators.end() ? nullptr : &*found;
}

Q_NEVER_INLINE Expression &addOperand(Expression &operation)
{
    return operation.operands.emplace_back();
}

/// Puts an operation in the place of an expression, which becomes its first operand.
Q_NEVER_INLINE void wrap(Expression &expression, Kind kind, Operator op)
{
    Expression operation{.kind = kind, .range = expression.range, .op = op};
    operation.operands.reserve(2);
    operation.operands.push_back(std::move(expression));
    expression = std::move(operation);
}

Expression constant(const Token &name)
{
    return {.kind = Kind::Constant, .range = name.range, .text = name.text.toString()};
}

QString missingEnd(const Token &token)
{
    if (token.text.front() == '<')
        return Tr::tr("expected '>' at the end of the file name");
    if (token.text.front() == '{')
        return Tr::tr("expected '}' at the end of the hexadecimal bytes");
    return Tr::tr("expected a closing quotation mark (%1)").arg(token.text.front());
}

QString shown(const Token &token)
{
    constexpr int MaxShown = 40;
    if (token.kind == TokenKind::Invalid && (token.text.front() > '~' || token.text.front() < ' '))
        return describeCharacter(token.text.toUcs4().front());
    const QString text = token.text.left(MaxShown).toString();
    return token.kind == TokenKind::String ? text : '\'' + text + '\'';
}

} // namespace

ExpressionParser::ExpressionParser(QStringView line)
    : m_tokens(tokenize(line))
{
    if (const auto comment = std::ranges::find(m_tokens, TokenKind::Comment, &Token::kind);
        comment != m_tokens.end()) {
        m_comment = comment->text.sliced(1);
        m_tokens.erase(comment);
    }
    const int end = m_tokens.size() > 1 ? m_tokens[m_tokens.size() - 2].range.end : 0;
    m_tokens.back().range = {end, end};
}

const Token &ExpressionParser::peek(std::size_t ahead) const
{
    return m_error ? m_tokens.back() : m_tokens[std::min(m_next + ahead, m_tokens.size() - 1)];
}

Token ExpressionParser::take()
{
    const Token token = peek();
    if (!atEnd()) {
        m_endOfTaken = token.range.end;
        ++m_next;
    }
    return token;
}

bool ExpressionParser::accept(QStringView symbol)
{
    if (!peek().is(symbol))
        return false;
    take();
    return true;
}

Q_NEVER_INLINE void ExpressionParser::expect(QStringView symbol)
{
    if (!accept(symbol))
        failExpecting('\'' + symbol.toString() + '\'');
}

void ExpressionParser::fail(TextRange range, const QString &message)
{
    if (!m_error)
        m_error = {range, message};
}

void ExpressionParser::failExpecting(const QString &expectation)
{
    const Token &token = peek();
    if (token.kind == TokenKind::Unclosed)
        fail(token.range, missingEnd(token));
    else if (token.kind == TokenKind::End)
        fail(token.range, Tr::tr("expected %1 before the end of the line").arg(expectation));
    else if (token.kind == TokenKind::Command)
        fail(token.range, Tr::tr("a command must start a line of its own"));
    else if (shown(token) == "'.'")
        fail(token.range, Tr::tr("numbers are whole; write the amount of a value as in \"0.5\", "
                                 "with the quotation marks"));
    else
        fail(token.range, Tr::tr("expected %1, found %2").arg(expectation, shown(token)));
}

bool ExpressionParser::isAssignment(const Token &token)
{
    return token.kind == TokenKind::Operator && token.text.endsWith('=');
}

Q_NEVER_INLINE bool ExpressionParser::deepen()
{
    if (++m_depth > MaxDepth)
        fail(peek().range, Tr::tr("the expression is more than %1 levels deep").arg(MaxDepth));
    return !m_error;
}

Expression ExpressionParser::parseExpression()
{
    Expression result;
    parseInto(result);
    return result;
}

void ExpressionParser::parseInto(Expression &result)
{
    const QScopedValueRollback depth(m_depth);
    if (peek().kind != TokenKind::Name || !isAssignment(peek(1)) || !deepen()) {
        parseBinary(result, 1);
        return;
    }
    wrap(result, Kind::Assignment, takeAssignment(result));
    parseInto(addOperand(result));
    result.range.end = result.operands.back().range.end;
}

/// Returns the operator of `+=` and the like.
Q_NEVER_INLINE Operator ExpressionParser::takeAssignment(Expression &target)
{
    target = constant(take());
    const BinaryOperator *compound = findOperator(take().text.chopped(1));
    return compound ? compound->op : Operator::None;
}

void ExpressionParser::parseBinary(Expression &result, int minimumPrecedence)
{
    const QScopedValueRollback depth(m_depth);
    parseUnary(result);
    while (peek().kind == TokenKind::Operator) {
        const BinaryOperator *binary = findOperator(peek().text);
        if (!binary || binary->precedence < minimumPrecedence || !deepen())
            break;
        take();
        wrap(result, Kind::Binary, binary->op);
        parseBinary(addOperand(result), binary->precedence + 1);
        result.range.end = result.operands.back().range.end;
    }
}

void ExpressionParser::parseUnary(Expression &result)
{
    const QScopedValueRollback depth(m_depth);
    const int start = peek().range.start;
    if (!deepen())
        return;
    if (accept(u"+")) {
        parseUnary(result);
        return;
    }

    if (accept(u"-")) {
        result.kind = Kind::Negation;
        parseUnary(addOperand(result));
    } else if (accept(u"(")) {
        parseInto(result);
        expect(u")");
    } else {
        parsePrimary(result);
        if (result.kind == Kind::Call || result.kind == Kind::StringCall)
            parseCallArguments(result);
        if (result.kind == Kind::StringConstant || result.kind == Kind::StringCall)
            expect(u"!");
    }
    result.range = {start, m_endOfTaken};
}

void ExpressionParser::parseCallArguments(Expression &call)
{
    if (accept(u")"))
        return;
    do {
        parseInto(addOperand(call));
    } while (accept(u","));
    closeCall();
}

Q_NEVER_INLINE void ExpressionParser::closeCall()
{
    if (!accept(u")"))
        failExpecting(Tr::tr("',' or ')'"));
}

/// Stops before the arguments of a call, and before the closing mark of a string constant.
Q_NEVER_INLINE void ExpressionParser::parsePrimary(Expression &result)
{
    switch (peek().kind) {
    case TokenKind::Number: result = parseNumber(); return;
    case TokenKind::HexString: result = parseHexString(); return;
    case TokenKind::Name: parseName(result); return;
    case TokenKind::String:
        result = {.kind = Kind::String, .text = take().inside().toString()};
        return;
    case TokenKind::FileName: result = parseFileName(); return;
    default: break;
    }
    if (isStep(peek()))
        parseStep(result);
    else if (accept(u"!"))
        parseStringConstant(result);
    else
        failExpecting(Tr::tr("a number, a constant or a string"));
}

void ExpressionParser::parseStep(Expression &result)
{
    result.kind = Kind::PreStep;
    result.value = take().is(u"++") ? 1 : -1;
    if (peek().kind != TokenKind::Name)
        failExpecting(Tr::tr("the name of a constant"));
    result.operands.push_back(constant(take()));
}

void ExpressionParser::parseName(Expression &result)
{
    result = constant(take());
    if (accept(u"(")) {
        result.kind = Kind::Call;
    } else if (isStep(peek())) {
        wrap(result, Kind::PostStep, Operator::None);
        result.value = take().is(u"++") ? 1 : -1;
    }
}

void ExpressionParser::parseStringConstant(Expression &result)
{
    if (peek().kind != TokenKind::Name)
        failExpecting(Tr::tr("the name of a string constant"));
    result.text = take().text.toString();
    result.kind = accept(u"(") ? Kind::StringCall : Kind::StringConstant;
}

Expression ExpressionParser::parseNumber()
{
    const Token token = take();
    const int base = token.text.front() == '$' ? 16 : token.text.front() == '%' ? 2 : 10;
    const QStringView digits = token.text.sliced(base == 10 ? 0 : 1);
    const QStringView allowed = QStringView(u"0123456789abcdef").first(base);
    const auto isDigit = [allowed](QChar c) { return allowed.contains(c, Qt::CaseInsensitive); };
    if (digits.isEmpty() || !std::ranges::all_of(digits, isDigit)) {
        fail(token.range, Tr::tr("%1 is not a number; expected the likes of 163, $A3 or %2")
                              .arg(shown(token), "%10100011"));
        return {};
    }
    bool fits = false;
    const int value = digits.toInt(&fits, base);
    if (!fits)
        fail(token.range, Tr::tr("the number %1 is too large").arg(shown(token)));
    return {.value = value};
}

Expression ExpressionParser::parseFileName()
{
    const Token token = take();
    const QStringView name = token.inside().trimmed();
    if (const Status checked = checkFileNameLength(name); !checked)
        fail(token.range, checked.message());
    return {.kind = Kind::FileName, .text = name.toString()};
}

Status checkFileNameLength(QStringView name)
{
    constexpr int Longest = 1024;
    if (name.size() > Longest)
        return Failure{Tr::tr("the file name has more than %1 characters").arg(Longest)};
    return Done{};
}

Expression ExpressionParser::parseHexString()
{
    const Token token = take();
    const QByteArray digits = token.inside().toLatin1().simplified().replace(" ", "").toLower();
    const QByteArray bytes = QByteArray::fromHex(digits);
    if (bytes.toHex() != digits)
        fail(token.range, Tr::tr("expected pairs of hexadecimal digits between the braces"));
    return {.kind = Kind::Bytes, .bytes = bytes};
}

} // namespace edip
