#include "editor/source/SourceLexer.h"

#include "editor/syntax/Interface.h"
#include "language/Directives.h"
#include "language/ExpressionParser.h"
#include "language/Lexer.h"

#include <QFileInfo>
#include <QScopedValueRollback>
#include <Qsci/qsciscintilla.h>

namespace edip {
namespace {

using Style = SourceLexer::Style;

/// Null unless the line starts with a keyword.
const DirectiveSpec *directiveOf(const std::vector<Token> &tokens)
{
    if (tokens[0].kind != TokenKind::Name || ExpressionParser::isAssignment(tokens[1]))
        return nullptr;
    return findDirective(tokens[0].text.toString(), allModels().front()).spec;
}

bool hasSourceName(const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    return suffix.isEmpty() || suffix.startsWith("km") || suffix == "inc";
}

bool startsWithKeyword(const std::vector<Token> &tokens)
{
    return directiveOf(tokens)
           || (!ExpressionParser::isAssignment(tokens[1])
               && isStatementKeyword(tokens[0].text.toString()));
}

Style styleOf(const std::vector<Token> &tokens, std::size_t index)
{
    switch (tokens[index].kind) {
    case TokenKind::Command: return Style::Command;
    case TokenKind::ModelName: return Style::Keyword;
    case TokenKind::Name:
        return index == 0 && startsWithKeyword(tokens) ? Style::Keyword : Style::Plain;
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

SourceLexer::SourceLexer(const QString &path, QObject *parent)
    : QsciLexerCustom(parent)
    , m_isSource(hasSourceName(path))
    , m_otherLanguage(!m_isSource && syntaxEngine() ? syntaxEngine()->languageFor(path) : nullptr)
{}

void SourceLexer::setTheme(const Theme &theme)
{
    const QFont font = theme.font();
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
    // Setting a fold level makes Scintilla ask for more styles.
    if (m_isStyling)
        return;
    const QScopedValueRollback styling(m_isStyling, true);

    const auto lineAt = [this](int position) {
        return static_cast<int>(
            editor()->SendScintilla(QsciScintilla::SCI_LINEFROMPOSITION, position));
    };
    startStyling(editor()->positionFromLineIndex(lineAt(start), 0));
    for (int index = lineAt(start); index <= lineAt(end); ++index) {
        const QString line = editor()->text(index);
        std::vector<Run> runs;
        if (m_isSource) {
            const std::vector<Token> tokens = tokenize(line);
            for (std::size_t i = 0; i < tokens.size(); ++i)
                runs.push_back({tokens[i].range, styleOf(tokens, i)});
            const DirectiveSpec *directive = directiveOf(tokens);
            foldLine(index, directive && directive->isHeading());
        } else if (m_otherLanguage) {
            runs = m_otherLanguage->runsOf(index, QString(line).remove('\r').remove('\n'));
        }
        styleLine(line, runs);
    }
}

void SourceLexer::styleLine(const QString &line, const std::vector<Run> &runs)
{
    int done = 0;
    const auto styleUpTo = [&](int end, Style style) {
        // Scintilla counts UTF-8 bytes.
        const auto bytes = QStringView(line).sliced(done, end - done).toUtf8().size();
        setStyling(static_cast<int>(bytes), static_cast<int>(style));
        done = end;
    };
    for (const Run &run : runs) {
        styleUpTo(run.range.start, Style::Plain);
        styleUpTo(run.range.end, run.style);
    }
    styleUpTo(static_cast<int>(line.size()), Style::Plain);
}

/// A macro reaches to the next one.
void SourceLexer::foldLine(int index, bool startsMacro)
{
    constexpr long Outside = QsciScintilla::SC_FOLDLEVELBASE;
    const long before =
        index == 0 ? Outside : editor()->SendScintilla(QsciScintilla::SCI_GETFOLDLEVEL, index - 1);
    const long level = startsMacro         ? Outside | QsciScintilla::SC_FOLDLEVELHEADERFLAG
                       : before == Outside ? Outside
                                           : Outside + 1;
    editor()->SendScintilla(QsciScintilla::SCI_SETFOLDLEVEL, index, level);
}

} // namespace edip
