#include "language/Lexer.h"

#include "device/CommandTable.h"
#include "formats/TextFile.h"

#include <array>

namespace edip {
namespace {

/// Longest first.
constexpr std::array<QStringView, 13> LongOperators = {
    u"<<=", u">>=", u"<<", u">>", u"++", u"--", u"+=", u"-=", u"*=", u"/=", u"&=", u"|=", u"^="};
constexpr QStringView ShortOperators = u"+-*/&|^=(),:![]";

// Manuals in PDF and word processors turn quotes into typographic ones.
constexpr QStringView CurlyDoubleQuotes = u"“”„";
constexpr QStringView CurlySingleQuotes = u"‘’‚";

bool isBlank(QChar c)
{
    return c.isSpace() || c == DosEndOfFile || c == QChar::ByteOrderMark;
}

bool isNamePart(QChar c)
{
    return c.isLetterOrNumber() || c == '_';
}

class Lexer
{
public:
    explicit Lexer(QStringView line)
        : m_line(line)
    {}

    std::vector<Token> run()
    {
        std::vector<Token> tokens;
        tokens.reserve(16);
        do {
            skipWhile(isBlank);
            const int start = m_position;
            const TokenKind kind = scan(tokens.empty());
            tokens.push_back({kind, {start, m_position}, m_line.sliced(start, m_position - start)});
        } while (tokens.back().kind != TokenKind::End);
        return tokens;
    }

private:
    bool atEnd() const { return m_position >= m_line.size(); }
    QChar peek() const { return atEnd() ? QChar() : m_line[m_position]; }

    template <typename Predicate>
    void skipWhile(Predicate predicate)
    {
        while (!atEnd() && predicate(peek()))
            ++m_position;
    }

    TokenKind scan(bool isFirst)
    {
        if (atEnd())
            return TokenKind::End;
        const QChar first = peek();
        if (first == ';') {
            m_position = static_cast<int>(m_line.size());
            return TokenKind::Comment;
        }
        if (first == '#')
            return scanCommand();
        if (first.isDigit() || first == '$' || first == '%') {
            ++m_position;
            skipWhile(isNamePart);
            return TokenKind::Number;
        }
        if (isNamePart(first))
            return scanName(isFirst);
        if (first == '"' || first == '\'')
            return scanTo(QStringView(&first, 1), TokenKind::String);
        if (CurlyDoubleQuotes.contains(first))
            return scanTo(u"“”\"", TokenKind::String);
        if (CurlySingleQuotes.contains(first))
            return scanTo(u"‘’'", TokenKind::String);
        if (first == '{')
            return scanTo(u"}", TokenKind::HexString);
        return scanSymbol();
    }

    TokenKind scanCommand()
    {
        const int afterMark = ++m_position;
        skipWhile(isBlank);
        if (!peek().isLetter() && peek() != '@' && peek() != '&') {
            m_position = afterMark;
            return TokenKind::Command;
        }
        const int count = commandLetterCount(peek().toLatin1());
        ++m_position;
        if (count == 2 && (peek().isLetter() || QStringView(u"+-*@").contains(peek())))
            ++m_position;
        return TokenKind::Command;
    }

    TokenKind scanName(bool isFirst)
    {
        const int start = m_position;
        skipWhile(isNamePart);
        if (!isFirst || peek() != '-'
            || !m_line.sliced(start).startsWith(u"edip", Qt::CaseInsensitive)
            || m_position + 1 >= m_line.size() || !isNamePart(m_line[m_position + 1])) {
            return TokenKind::Name;
        }
        ++m_position;
        skipWhile(isNamePart);
        return TokenKind::ModelName;
    }

    TokenKind scanTo(QStringView closers, TokenKind kind)
    {
        ++m_position;
        skipWhile([closers](QChar c) { return !closers.contains(c); });
        if (atEnd())
            return TokenKind::Unclosed;
        ++m_position;
        return kind;
    }

    TokenKind scanSymbol()
    {
        for (const QStringView symbol : LongOperators) {
            if (m_line.sliced(m_position).startsWith(symbol)) {
                m_position += static_cast<int>(symbol.size());
                return TokenKind::Operator;
            }
        }
        const QChar first = peek();
        if (first == '<')
            return scanTo(u">", TokenKind::FileName);
        ++m_position;
        skipWhile([](QChar c) { return c.isLowSurrogate(); });
        return ShortOperators.contains(first) ? TokenKind::Operator : TokenKind::Invalid;
    }

    QStringView m_line;
    int m_position = 0;
};

} // namespace

std::vector<Token> tokenize(QStringView line)
{
    return Lexer(line).run();
}

QByteArray commandLetters(const Token &token)
{
    return token.text.sliced(1).trimmed().toLatin1().toUpper();
}

} // namespace edip
