#include "editor/assist/Assistant.h"

#include "compiler/sources/StockLibrary.h"
#include "editor/assist/CharacterPicker.h"
#include "editor/assist/CompletionPopup.h"
#include "editor/assist/WinFontDialog.h"
#include "editor/source/SourceEditor.h"
#include "insight/AssetPicture.h"
#include "insight/Choices.h"
#include "insight/Lookup.h"
#include "insight/ShownFont.h"
#include "language/Directives.h"
#include "language/Lexer.h"
#include "widgets/Thumbnails.h"

#include <QMouseEvent>
#include <QToolTip>

namespace edip {
namespace {

QString describeNote(const CompileResult &build, const SourceNote &note)
{
    if (note.kind == SourceNote::Kind::File)
        return describeFile(note.text);
    if (note.namesValue()) {
        const SourceLocation &line = build.symbols.values.at(note.value).location;
        return lineOf(build, line.file, line.line).trimmed();
    }
    const QString value = note.string
                              ? sourceOf(*note.string)
                              : QString("%1 ($%2)")
                                    .arg(note.value)
                                    .arg(QString::number(unsigned(note.value), 16).toUpper());
    return (note.isConstant() ? note.text : textAt(build, note.location)) + " = " + value;
}

std::optional<QRgb> colourAt(const CompileResult &build, const CommandPlace &place)
{
    const Command &command = place.source->command;
    if (command.id() == CommandId::DefineColour)
        return qRgb(command.number(1), command.number(2), command.number(3));
    const std::vector<Parameter> &parameters = command.spec->parameters;
    if (!place.argument || *place.argument >= std::ssize(parameters)
        || parameters[*place.argument].kind != ParameterKind::Colour)
        return std::nullopt;
    return paletteColour(build, command.number(*place.argument));
}

/// Rich text about a place in the source: its problems, value, colour or picture. Empty if there is
/// nothing to say.
QString hoverText(const CompileResult &build, const SourcePosition &position)
{
    QStringList lines;
    for (const Diagnostic &diagnostic : build.diagnostics) {
        const SourceLocation &place = diagnostic.location;
        if (place.file == position.file && place.line == position.line
            && position.column >= place.range.start - 1 && position.column <= place.range.end)
            lines.append(diagnostic.text().toHtmlEscaped());
    }
    if (const SourceNote *note = noteAt(build, position))
        lines.append(describeNote(build, *note).toHtmlEscaped());

    const std::optional<CommandPlace> place = commandAt(build, position);
    if (const std::optional<QRgb> colour = place ? colourAt(build, *place) : std::nullopt) {
        lines.append(QString("<span style='background:%1'>&nbsp; &nbsp; &nbsp; &nbsp;</span> %1")
                         .arg(QColor(*colour).name()));
    }
    if (const std::optional<ObjectKey> object = objectAt(build, position)) {
        lines.append((describe(*object) + ": " + assetSummary(build, *object)).toHtmlEscaped());
        if (const QImage picture = assetPicture(build, *object); !picture.isNull())
            lines.append(imageTag(picture));
    }
    return lines.isEmpty() ? QString()
                           : "<p style='white-space:pre'>" + lines.join("<br>") + "</p>";
}

} // namespace

Assistant::Assistant(SourceEditor &editor, const BuildView &build)
    : QObject(&editor)
    , m_editor(editor)
    , m_build(build)
    , m_popup(new CompletionPopup(editor, build))
{
    editor.viewport()->installEventFilter(this);
}

void Assistant::complete()
{
    m_popup->complete();
}

bool Assistant::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto *help = static_cast<QHelpEvent *>(event);
        const std::optional<TextPosition> at =
            m_build.fitsText() ? m_editor.positionAt(help->pos()) : std::nullopt;
        QToolTip::showText(
            help->globalPos(),
            at ? hoverText(m_build.result(), {m_build.fileOf(m_editor), at->line, at->column})
               : QString(),
            m_editor.viewport());
        return true;
    }
    if (event->type() != QEvent::MouseButtonDblClick && event->type() != QEvent::MouseButtonPress)
        return false;
    const auto *mouse = static_cast<QMouseEvent *>(event);
    const std::optional<TextPosition> at = m_editor.positionAt(mouse->position().toPoint());
    if (!at || mouse->button() != Qt::LeftButton || !m_editor.isSource())
        return false;
    if (event->type() == QEvent::MouseButtonDblClick)
        return openAt(*at);
    if (mouse->modifiers() != Qt::ControlModifier)
        return false;
    m_editor.select(*at, *at);
    emit definitionRequested();
    return true;
}

bool Assistant::openAt(TextPosition position)
{
    const QString line = m_editor.lineText(position.line);
    const std::vector<Token> tokens = tokenize(line);
    const auto token = std::ranges::find_if(
        tokens, [position](const Token &each) { return position.column < each.range.end; });
    if (token == tokens.end() || position.column < token->range.start)
        return false;
    if (token->kind == TokenKind::FileName) {
        m_editor.select(position, position);
        emit definitionRequested();
        return true;
    }
    const DirectiveSpec *directive =
        findDirective(tokens.front().text.toString(), m_build.model()).spec;
    const bool isWinFont = directive && directive->id == DirectiveId::WinFont;
    if (m_editor.isReadOnly()
        || (token->kind != TokenKind::String && !(isWinFont && token == tokens.begin())))
        return false;
    isWinFont ? editWinFont(position.line) : pickCharacters(position.line, *token);
    return true;
}

void Assistant::pickCharacters(int line, const Token &string)
{
    const CompileResult &build = m_build.result();
    const std::optional<ObjectKey> key = fontInForce(build, {m_build.fileOf(m_editor), line});
    CharacterPicker picker(string.text.toString(), ShownFont(build, key), build.symbols, &m_editor);
    picker.setWindowTitle(key ? tr("Characters of %1").arg(titleOf(build, *key))
                              : tr("Characters of the terminal's font"));
    if (picker.exec() == QDialog::Accepted && picker.source() != string.text)
        m_editor.apply({}, {TextEdit::replace({}, line, string.range, picker.source())});
}

void Assistant::editWinFont(int line)
{
    const QString text = m_editor.lineText(line);
    WinFontDialog dialog(text, m_build.model(), m_build.result().symbols, &m_editor);
    if (dialog.exec() == QDialog::Accepted && dialog.line() != text)
        m_editor.apply(
            {}, {TextEdit::replace({}, line, {0, static_cast<int>(text.size())}, dialog.line())});
}

} // namespace edip
