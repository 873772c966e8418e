#include "editor/SourceEditor.h"

#include "editor/SourceLexer.h"
#include "formats/Files.h"

#include <QFileInfo>
#include <QFontDatabase>

namespace edip {
namespace {

constexpr int NumberMargin = 0;
constexpr int SymbolMargin = 1;

/// New lines end like the first one, or as the vendor's editor ends them.
QsciScintilla::EolMode lineEndsOf(const QString &text)
{
    const qsizetype firstLength = splitLines(text).front().size();
    const QStringView end = QStringView(text).sliced(firstLength);
    if (end.isEmpty() || end.startsWith(u"\r\n"))
        return QsciScintilla::EolWindows;
    return end.startsWith('\n') ? QsciScintilla::EolUnix : QsciScintilla::EolMac;
}

QFont sourceFont(const QFont &interfaceFont)
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::Monospace);
    font.setPointSize(std::max(interfaceFont.pointSize(), 10));
    return font;
}

} // namespace

SourceEditor::SourceEditor(QString path, const TextFile &contents, QWidget *parent)
    : QsciScintilla(parent)
    , m_path(std::move(path))
    , m_encoding(contents.encoding)
    , m_hasByteOrderMark(contents.hasByteOrderMark)
    , m_errorIndicator(indicatorDefine(SquiggleIndicator))
    , m_warningIndicator(indicatorDefine(SquiggleIndicator))
{
    const Theme theme = Theme::matching(palette());
    const QFont textFont = sourceFont(font());
    setAccessibleName(tr("Source text"));
    setUtf8(true);
    setLexer(new SourceLexer(theme, textFont, this));
    setFrameShape(NoFrame);
    setTabWidth(8); // What sources from the vendor's editor are aligned for.
    setIndentationWidth(4);
    setIndentationsUseTabs(contents.text.contains("\n\t"));
    setAutoIndent(true);
    setScrollWidth(1);
    setScrollWidthTracking(true);

    setCaretForegroundColor(theme.text);
    setCaretLineVisible(true);
    setCaretLineBackgroundColor(theme.currentLine);
    setSelectionBackgroundColor(theme.selection);
    resetSelectionForegroundColor();
    setIndicatorForegroundColor(theme.error, m_errorIndicator);
    setIndicatorForegroundColor(theme.warning, m_warningIndicator);
    setMarginsFont(textFont);
    setMarginsBackgroundColor(theme.paper);
    setMarginsForegroundColor(theme.comment);
    setMarginLineNumbers(NumberMargin, true);
    setMarginWidth(SymbolMargin, 0);
    SendScintilla(SCI_SETMARGINLEFT, 0, 10L);

    setEolMode(lineEndsOf(contents.text));
    setText(contents.text);
    SendScintilla(SCI_EMPTYUNDOBUFFER);
    setModified(false);
    fitLineNumbers();
    connect(this, &QsciScintilla::linesChanged, this, &SourceEditor::fitLineNumbers);
}

QString SourceEditor::displayName() const
{
    return m_path.isEmpty() ? tr("Untitled") : QFileInfo(m_path).fileName();
}

bool SourceEditor::fitsEncoding() const
{
    return static_cast<bool>(encodeText({text(), m_encoding}));
}

Status SourceEditor::saveAs(const QString &path)
{
    const Result<QByteArray> bytes = encodeText({text(), m_encoding, m_hasByteOrderMark});
    Status written = bytes ? writeFile(path, *bytes) : bytes.failure();
    if (written) {
        m_path = path;
        setModified(false);
    }
    return written;
}

int SourceEditor::cursorLine() const
{
    return static_cast<int>(SendScintilla(SCI_LINEFROMPOSITION, SendScintilla(SCI_GETCURRENTPOS)))
           + 1;
}

QString SourceEditor::cursorLineText() const
{
    return text(cursorLine() - 1).remove('\r').remove('\n');
}

int SourceEditor::cursorColumn() const
{
    const long bytes = SendScintilla(SCI_GETCURRENTPOS) - positionOf(cursorLine(), 0);
    return static_cast<int>(QString::fromUtf8(cursorLineText().toUtf8().left(bytes)).size());
}

int SourceEditor::positionOf(int line, int column) const
{
    const int index = std::clamp(line, 1, lines()) - 1;
    const long position =
        SendScintilla(SCI_POSITIONFROMLINE, index) + text(index).left(column).toUtf8().size();
    return static_cast<int>(std::min(position, SendScintilla(SCI_GETLINEENDPOSITION, index)));
}

LineRange SourceEditor::selectedLines() const
{
    int firstLine = 0;
    int firstColumn = 0;
    int lastLine = 0;
    int lastColumn = 0;
    getSelection(&firstLine, &firstColumn, &lastLine, &lastColumn);
    if (firstLine < 0)
        return {cursorLine(), cursorLine()};
    return {firstLine + 1, lastColumn == 0 ? lastLine : lastLine + 1};
}

void SourceEditor::goTo(const SourceLocation &location)
{
    SendScintilla(SCI_GOTOPOS, positionOf(location.line, location.range.start));
    SendScintilla(SCI_VERTICALCENTRECARET);
    setFocus();
}

void SourceEditor::markProblems(const std::vector<Diagnostic> &diagnostics)
{
    for (const int indicator : {m_errorIndicator, m_warningIndicator}) {
        SendScintilla(SCI_SETINDICATORCURRENT, indicator);
        SendScintilla(SCI_INDICATORCLEARRANGE, 0, static_cast<long>(length()));
    }
    for (const Diagnostic &diagnostic : diagnostics) {
        const SourceLocation &place = diagnostic.location;
        if (place.line == 0 || diagnostic.severity == Severity::Note)
            continue;
        // Where something is missing, the character before the gap gets the mark.
        const int first =
            place.range.length() > 0 ? place.range.start : std::max(place.range.start - 1, 0);
        const int start = positionOf(place.line, first);
        SendScintilla(SCI_SETINDICATORCURRENT, diagnostic.severity == Severity::Error
                                                   ? m_errorIndicator
                                                   : m_warningIndicator);
        SendScintilla(SCI_INDICATORFILLRANGE, start,
                      static_cast<long>(positionOf(place.line, place.range.end) - start));
    }
}

void SourceEditor::fitLineNumbers()
{
    setMarginWidth(NumberMargin, QString::number(std::max(lines(), 100) * 10));
}

} // namespace edip
