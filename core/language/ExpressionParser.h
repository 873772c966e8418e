#pragma once

#include "device/Result.h"
#include "language/Syntax.h"

namespace edip {

/// Reads expressions, with C's precedence, from the tokens of one line. It keeps the first error,
/// and from then on sees only the end of the line.
class ExpressionParser
{
public:
    explicit ExpressionParser(QStringView line);

    Expression parseExpression();

    const Token &peek(std::size_t ahead = 0) const;
    Token take();
    bool accept(QStringView symbol);
    void expect(QStringView symbol);
    bool atEnd() const { return peek().kind == TokenKind::End; }
    int endOfTaken() const { return m_endOfTaken; }

    void fail(TextRange range, const QString &message);

    /// Reports that the next token is not `expectation`.
    void failExpecting(const QString &expectation);

    const std::optional<SyntaxError> &error() const { return m_error; }

    QStringView comment() const { return m_comment; }

    static bool isAssignment(const Token &token);
    static bool isStep(const Token &token) { return token.is(u"++") || token.is(u"--"); }

private:
    // These call each other for each level of an expression. To need little stack, they fill in a
    // blank `result`, and leave messages and other temporaries to functions that are not inlined.
    void parseInto(Expression &result);
    void parseBinary(Expression &result, int minimumPrecedence);
    void parseUnary(Expression &result);
    void parseCallArguments(Expression &call);

    Operator takeAssignment(Expression &target);
    void parseStep(Expression &result);
    void parsePrimary(Expression &result);
    void parseName(Expression &result);
    void parseStringConstant(Expression &result);
    Expression parseNumber();
    Expression parseFileName();
    Expression parseHexString();
    void closeCall();
    bool deepen();

    std::vector<Token> m_tokens;
    QStringView m_comment;
    std::size_t m_next = 0;
    int m_endOfTaken = 0;
    int m_depth = 0;
    std::optional<SyntaxError> m_error;
};

/// The folders of a name are looked up by recursion. The limit is that of a whole path on macOS.
Status checkFileNameLength(QStringView name);

} // namespace edip
