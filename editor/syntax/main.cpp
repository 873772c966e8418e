#include "editor/syntax/Interface.h"

#include <QFileInfo>

#include <KSyntaxHighlighting/AbstractHighlighter>
#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Format>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/State>
#include <KSyntaxHighlighting/Theme>

namespace edip {
namespace {

namespace engine = KSyntaxHighlighting;
using Style = SourceLexer::Style;

const engine::Repository &repository()
{
    struct WithOurDefinitions : engine::Repository {
        WithOurDefinitions() { addCustomSearchPath(":/definitions"); }
    };
    static const WithOurDefinitions instance;
    return instance;
}

Style styleFor(engine::Theme::TextStyle style)
{
    using enum engine::Theme::TextStyle;
    switch (style) {
    case Comment:
    case Documentation: return Style::Comment;
    case Keyword:
    case ControlFlow:
    case DataType: return Style::Keyword;
    case Function:
    case Preprocessor: return Style::Command;
    case DecVal:
    case BaseN:
    case Float: return Style::Number;
    case String:
    case Char:
    case SpecialChar: return Style::String;
    case Import: return Style::FileName;
    case Error: return Style::Invalid;
    default: return Style::Plain;
    }
}

class EngineLanguage : public SourceLexer::Language, private engine::AbstractHighlighter
{
public:
    explicit EngineLanguage(const engine::Definition &definition) { setDefinition(definition); }

    std::vector<SourceLexer::Run> runsOf(int index, const QString &line) override
    {
        m_stateBeforeLine.resize(index + 1);
        m_stateBeforeLine.push_back(highlightLine(line, m_stateBeforeLine.back()));
        return std::exchange(m_runs, {});
    }

private:
    void applyFormat(int offset, int length, const engine::Format &format) override
    {
        m_runs.push_back({{offset, offset + length}, styleFor(format.textStyle())});
    }

    std::vector<engine::State> m_stateBeforeLine;
    std::vector<SourceLexer::Run> m_runs;
};

QStringList themeNames()
{
    QStringList names;
    for (const engine::Theme &each : repository().themes())
        names.append(each.name());
    return names;
}

std::optional<Theme> theme(const QString &name)
{
    const engine::Theme source = repository().theme(name);
    if (!source.isValid())
        return std::nullopt;
    return Theme{.paper = source.editorColor(engine::Theme::BackgroundColor),
                 .text = source.textColor(engine::Theme::Normal),
                 .currentLine = QColor::fromRgba(source.editorColor(engine::Theme::CurrentLine)),
                 .selection = QColor::fromRgba(source.editorColor(engine::Theme::TextSelection)),
                 .comment = source.textColor(engine::Theme::Comment),
                 .command = source.textColor(engine::Theme::Function),
                 .keyword = source.textColor(engine::Theme::Keyword),
                 .number = source.textColor(engine::Theme::DecVal),
                 .string = source.textColor(engine::Theme::String),
                 .fileName = source.textColor(engine::Theme::Import),
                 .error = source.editorColor(engine::Theme::MarkError),
                 .warning = source.editorColor(engine::Theme::MarkWarning)};
}

std::unique_ptr<SourceLexer::Language> languageFor(const QString &path)
{
    const engine::Definition definition =
        repository().definitionForFileName(QFileInfo(path).fileName());
    return definition.isValid() ? std::make_unique<EngineLanguage>(definition) : nullptr;
}

} // namespace

const SyntaxInterface *edipSyntax()
{
    static const SyntaxInterface functions{themeNames, theme, languageFor};
    return &functions;
}

} // namespace edip
