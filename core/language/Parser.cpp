#include "language/Parser.h"

#include "device/Tr.h"
#include "formats/GitTraces.h"
#include "language/ExpressionParser.h"
#include "language/Lexer.h"

namespace edip {
namespace {

bool startsTextOrFile(const Token &token)
{
    return token.kind == TokenKind::String || token.kind == TokenKind::HexString
           || token.kind == TokenKind::FileName || token.is(u"!");
}

class LineParser
{
public:
    explicit LineParser(QStringView line)
        : m_line(line)
        , m_parser(line)
    {}

    Statement run()
    {
        const int start = m_parser.peek().range.start;
        parseStatement();
        if (!m_parser.atEnd())
            m_parser.failExpecting(Tr::tr("the end of the line"));
        m_statement.range = {start, std::max(start, m_parser.endOfTaken())};
        if (const QStringView comment = m_parser.comment().trimmed(); !comment.isEmpty()) {
            m_statement.comment = comment.toString();
            m_statement.annotation =
                parseAnnotation(m_statement.comment, int(comment.data() - m_line.data()));
        }
        m_statement.error = m_parser.error();
        if (const Status own = m_statement.error ? checkIsNoMergeMarker(m_line) : Done{}; !own)
            m_statement.error = {{0, int(m_line.size())}, own.message()};
        return std::move(m_statement);
    }

private:
    void parseStatement()
    {
        const Token first = m_parser.peek();
        const Token second = m_parser.peek(1);
        if (first.kind == TokenKind::End)
            return;
        if (first.kind == TokenKind::Command) {
            takeName(Statement::Kind::Command, QString::fromLatin1(commandLetters(first)));
            m_parser.accept(u",");
            parseArguments();
        } else if (first.kind == TokenKind::ModelName) {
            takeName(Statement::Kind::Model, first.text.toString());
            parseDirectiveArguments();
        } else if (first.kind == TokenKind::String) {
            takeName(Statement::Kind::CodeMapping, first.inside().toString());
            parseDefinition();
        } else if (first.is(u"!")) {
            parseStringDefinition();
        } else if (ExpressionParser::isStep(first)) {
            parseCalculation(second);
        } else if (first.kind != TokenKind::Name) {
            m_parser.failExpecting(Tr::tr("a command, a keyword or a constant"));
        } else if (ExpressionParser::isAssignment(second) || ExpressionParser::isStep(second)) {
            parseCalculation(first);
        } else {
            takeName(Statement::Kind::Directive, first.text.toString());
            parseDirectiveArguments();
        }
    }

    void takeName(Statement::Kind kind, const QString &name)
    {
        m_statement.kind = kind;
        m_statement.name = name;
        m_statement.nameRange = m_parser.take().range;
    }

    void parseCalculation(const Token &target)
    {
        m_statement.kind = Statement::Kind::Calculation;
        m_statement.name = target.text.toString();
        m_statement.nameRange = target.range;
        addArgument();
    }

    void parseStringDefinition()
    {
        m_parser.take();
        if (m_parser.peek().kind != TokenKind::Name) {
            m_parser.failExpecting(Tr::tr("the name of a string constant"));
            return;
        }
        takeName(Statement::Kind::StringDefinition, m_parser.peek().text.toString());
        m_parser.expect(u"!");
        parseDefinition();
    }

    void parseDefinition()
    {
        m_parser.expect(u"=");
        if (m_parser.atEnd())
            m_parser.failExpecting(Tr::tr("a value"));
        parseArguments();
    }

    /// The colon may follow the keyword or the number, or be missing.
    void parseDirectiveArguments()
    {
        m_parser.accept(u":");
        if (m_parser.atEnd())
            return;
        addArgument();
        if (m_parser.accept(u"[")) {
            m_statement.page = m_parser.parseExpression();
            m_parser.expect(u"]");
        }
        if (!m_parser.accept(u":"))
            takeSeparator();
        parseArguments();
    }

    void parseArguments()
    {
        while (!m_parser.atEnd()) {
            addArgument();
            takeSeparator();
        }
    }

    void addArgument()
    {
        Expression argument = m_parser.parseExpression();
        if (!m_parser.error())
            m_statement.arguments.push_back(std::move(argument));
    }

    /// Only numbers need a comma between them.
    void takeSeparator()
    {
        bool hasComma = false;
        while (m_parser.accept(u","))
            hasComma = true;
        if (hasComma || m_parser.atEnd() || startsTextOrFile(m_parser.peek()))
            return;
        const Expression::Kind before = m_statement.arguments.back().kind;
        if (before != Expression::Kind::String && before != Expression::Kind::FileName)
            m_parser.failExpecting("','");
    }

    QStringView m_line;
    ExpressionParser m_parser;
    Statement m_statement;
};

} // namespace

Statement parseLine(QStringView line)
{
    return LineParser(line).run();
}

} // namespace edip
