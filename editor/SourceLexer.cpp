#include "editor/SourceLexer.h"

#include "language/Directives.h"
#include "language/ExpressionParser.h"
#include "language/Lexer.h"

#include <Qsci/qsciscintilla.h>

namespace edip {
namespace {

using Style = SourceLexer::Style;

bool isKeyword(const std::vector<Token> &tokens, std::size_t index)
{
    return index == 0 && !ExpressionParser::isAssignment(tokens[1])
           && findDirective(tokens[0].text.toString(), allModels().front()).spec;
}

Style styleOf(const std::vector<Token> &tokens, std::size_t index)
{
    switch (tokens[index].kind) {
    case TokenKind::Command: return Style::Command;
    case TokenKind::ModelName: return Style::Keyword;
    case TokenKind::Name: return isKeyword(tokens, index) ? Style::Keyword : Style::Plain;
    case TokenKind::Number: return Style::Number;
    case TokenKind::String:
    case TokenKind::HexString: return Style::String;
    case TokenKind::FileName: return Style::FileName;
    case TokenKind::Comment: return Style::Comment;
    case TokenKind::Unclosed:
    case TokenKind::Invalid: return Style::Invalid;
    case TokenKind::Operator:
    case TokenKind::End: break;
    }
    return Style::Plain;
}

} // namespace

SourceLexer::SourceLexer(const Theme &theme, const QFont &font, QObject *parent)
    : QsciLexerCustom(parent)
{
    setDefaultPaper(theme.paper);
    setDefaultColor(theme.text);
    setDefaultFont(font);
    for (const auto &[style, colour] : {std::pair(Style::Plain, theme.text),
                                        {Style::Comment, theme.comment},
                                        {Style::Command, theme.command},
                                        {Style::Keyword, theme.keyword},
                                        {Style::Number, theme.number},
                                        {Style::String, theme.string},
                                        {Style::FileName, theme.fileName},
                                        {Style::Invalid, theme.error}}) {
        QFont styled = font;
        styled.setBold(style == Style::Command || style == Style::Keyword);
        setColor(colour, static_cast<int>(style));
        setPaper(theme.paper, static_cast<int>(style));
        setFont(styled, static_cast<int>(style));
    }
}

QString SourceLexer::description(int style) const
{
    // QScintilla only asks whether there is one; users never see it.
    return style <= static_cast<int>(Style::Invalid) ? QString::number(style) : QString();
}

void SourceLexer::styleText(int start, int end)
{
    const auto lineAt = [this](int position) {
        return static_cast<int>(
            editor()->SendScintilla(QsciScintilla::SCI_LINEFROMPOSITION, position));
    };
    startStyling(editor()->positionFromLineIndex(lineAt(start), 0));
    for (int line = lineAt(start); line <= lineAt(end); ++line)
        styleLine(editor()->text(line));
}

void SourceLexer::styleLine(const QString &line)
{
    const std::vector<Token> tokens = tokenize(line);
    int done = 0;
    const auto styleUpTo = [&](int end, Style style) {
        // Scintilla counts UTF-8 bytes.
        const auto bytes = QStringView(line).sliced(done, end - done).toUtf8().size();
        setStyling(static_cast<int>(bytes), static_cast<int>(style));
        done = end;
    };
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        styleUpTo(tokens[i].range.start, Style::Plain);
        styleUpTo(tokens[i].range.end, styleOf(tokens, i));
    }
}

} // namespace edip
