#include "editor/source/SourceEditor.h"

#include "editor/source/SourceLexer.h"
#include "formats/Files.h"
#include "language/NumberText.h"

#include <QDir>
#include <QFileInfo>
#include <QKeyEvent>
#include <Qsci/qscicommandset.h>

namespace edip {
namespace {

constexpr int LineNumberMargin = 0;
constexpr int MarkerMargin = 1;
constexpr int FoldMargin = 2;

constexpr int BreakpointMarker = 0;
constexpr int HeldMarker = 1;
constexpr int HeldLineMarker = 2;

QsciScintilla::EolMode lineEndsOf(const QString &text)
{
    const QString end = lineEndOf(text);
    return end == "\n"   ? QsciScintilla::EolUnix
           : end == "\r" ? QsciScintilla::EolMac
                         : QsciScintilla::EolWindows;
}

/// The window has these keys, or they surprise more than they help.
void freeKeys(QsciCommandSet &commands)
{
    for (const QsciCommand::Command id :
         {QsciCommand::WordPartLeft, QsciCommand::WordPartLeftExtend, QsciCommand::ZoomIn,
          QsciCommand::ZoomOut, QsciCommand::LineCut, QsciCommand::LineTranspose,
          QsciCommand::LineCopy, QsciCommand::SelectionLowerCase, QsciCommand::SelectionUpperCase})
        commands.find(id)->setKey(0);
}

int indentationOf(const QString &line)
{
    return static_cast<int>(std::ranges::find_if_not(line, [](QChar c) { return c.isSpace(); })
                            - line.begin());
}

} // namespace

SourceEditor::SourceEditor(QString path, const TextFile &contents,
                           const std::optional<Theme> &theme, QWidget *parent)
    : QsciScintilla(parent)
    , m_path(std::move(path))
    , m_encoding(contents.encoding)
    , m_hasByteOrderMark(contents.hasByteOrderMark)
    , m_lexer(new SourceLexer(m_path, this))
    , m_errorIndicator(indicatorDefine(SquiggleIndicator))
    , m_warningIndicator(indicatorDefine(SquiggleIndicator))
{
    setAccessibleName(tr("Source text"));
    setUtf8(true);
    const Theme look = theme.value_or(Theme::matching(palette()));
    m_lexer->setTheme(look); // Or else the lexer's own font is loaded first, for nothing.
    setLexer(m_lexer);
    freeKeys(*standardCommands());
    setFrameShape(NoFrame);
    setTabWidth(8); // What sources from the vendor's editor are aligned for.
    setIndentationWidth(4);
    setIndentationsUseTabs(contents.text.contains("\n\t"));
    setAutoIndent(true);
    setScrollWidth(1);
    setScrollWidthTracking(true);

    setBackspaceUnindents(true);
    setCaretLineVisible(true);
    SendScintilla(SCI_SETCARETLINEVISIBLEALWAYS, 1);
    setFolding(PlainFoldStyle, FoldMargin);
    SendScintilla(SCI_SETAUTOMATICFOLD, SC_AUTOMATICFOLD_SHOW);
    setMarginLineNumbers(LineNumberMargin, true);
    setMarginWidth(MarkerMargin, isSource() ? 14 : 0);
    setMarginMarkerMask(MarkerMargin, 1 << BreakpointMarker | 1 << HeldMarker);
    setMarginSensitivity(MarkerMargin, true);
    for (const auto &[marker, symbol, colour] :
         {std::tuple{BreakpointMarker, Circle, QColor(0xE5484D)},
          {HeldMarker, RightArrow, QColor(0xF5B800)},
          {HeldLineMarker, Background, QColor(245, 184, 0, 70)}}) {
        markerDefine(symbol, marker);
        setMarkerForegroundColor(colour, marker);
        setMarkerBackgroundColor(colour, marker);
    }
    connect(this, &QsciScintilla::marginClicked, this,
            [this](int, int index) { toggleBreakpoint(index + 1); });
    SendScintilla(SCI_SETMARGINLEFT, 0, 2L);

    setEolMode(lineEndsOf(contents.text));
    setText(contents.text);
    SendScintilla(SCI_EMPTYUNDOBUFFER);
    setModified(false);
    setTheme(look);
    connect(this, &QsciScintillaBase::SCN_ZOOM, this, &SourceEditor::fitLineNumbers);
    connect(this, &QsciScintilla::linesChanged, this, &SourceEditor::fitLineNumbers);
}

QString SourceEditor::displayName() const
{
    return m_path.isEmpty() ? tr("Untitled") : QFileInfo(m_path).fileName();
}

bool SourceEditor::isSource() const
{
    return m_lexer->isSource();
}

QString SourceEditor::compiledPath() const
{
    return m_path.isEmpty() ? QDir::current().filePath(displayName()) : m_path;
}

void SourceEditor::setTheme(const Theme &theme)
{
    m_lexer->setTheme(theme);
    SendScintilla(SCI_STYLESETBACK, STYLE_DEFAULT, theme.paper);
    setCaretForegroundColor(theme.text);
    setCaretLineBackgroundColor(theme.currentLine);
    setSelectionBackgroundColor(theme.selection);
    resetSelectionForegroundColor();
    setIndicatorForegroundColor(theme.error, m_errorIndicator);
    setIndicatorForegroundColor(theme.warning, m_warningIndicator);
    setMarginsFont(theme.font());
    setMarginsBackgroundColor(theme.paper);
    setMarginsForegroundColor(theme.comment);
    setFoldMarginColors(theme.paper, theme.paper);
    for (const int marker : {SC_MARKNUM_FOLDER, SC_MARKNUM_FOLDEROPEN}) {
        SendScintilla(
            SCI_MARKERDEFINE, marker,
            static_cast<long>(marker == SC_MARKNUM_FOLDER ? SC_MARK_ARROW : SC_MARK_ARROWDOWN));
        SendScintilla(SCI_MARKERSETFORE, marker, theme.comment);
        SendScintilla(SCI_MARKERSETBACK, marker,
                      marker == SC_MARKNUM_FOLDER ? theme.comment : theme.paper);
    }
    fitLineNumbers();
}

void SourceEditor::replaceContents(const TextFile &contents)
{
    m_encoding = contents.encoding;
    m_hasByteOrderMark = contents.hasByteOrderMark;
    setEolMode(lineEndsOf(contents.text));
    const TextPosition cursor = cursorPosition();
    const int top = firstVisibleLine();
    splice({{0, text().size(), contents.text}});
    SendScintilla(SCI_SETEMPTYSELECTION, positionOf(cursor.line, cursor.column));
    setFirstVisibleLine(top);
}

void SourceEditor::apply(const QString &file, const TextEdits &edits)
{
    splice(splicesFor(file, text(), edits));
}

void SourceEditor::splice(const std::vector<Splice> &splices)
{
    const QString before = text();
    qsizetype character = before.size();
    long byte = length();
    beginUndoAction();
    const long events = SendScintilla(SCI_GETMODEVENTMASK);
    for (const Splice &each : splices) {
        // For each change that it hears of, QScintilla counts all characters before it.
        constexpr std::size_t MostAnnounced = 100;
        const bool isQuiet = splices.size() > MostAnnounced && &each != &splices.back();
        SendScintilla(SCI_SETMODEVENTMASK, isQuiet ? long{SC_STARTACTION} : events);
        byte -= QStringView(before).sliced(each.start, character - each.start).toUtf8().size();
        character = each.start;
        const QByteArray bytes = each.text.toUtf8();
        SendScintilla(SCI_SETTARGETSTART, byte);
        const long replaced = QStringView(before).sliced(each.start, each.length).toUtf8().size();
        SendScintilla(SCI_SETTARGETEND, byte + replaced);
        SendScintilla(SCI_REPLACETARGET, static_cast<uintptr_t>(bytes.size()), bytes.constData());
    }
    endUndoAction();
    fitLineNumbers();
}

void SourceEditor::undo()
{
    const long offset = SendScintilla(SCI_GETXOFFSET);
    QsciScintilla::undo();
    scrollBackTo(offset);
}

void SourceEditor::redo()
{
    const long offset = SendScintilla(SCI_GETXOFFSET);
    QsciScintilla::redo();
    scrollBackTo(offset);
}

/// Scintilla's own keys for undo and redo do not pass through those functions.
void SourceEditor::keyPressEvent(QKeyEvent *event)
{
    const QsciCommand *bound = standardCommands()->boundTo(event->keyCombination().toCombined());
    if (event->matches(QKeySequence::Undo) || (bound && bound->command() == QsciCommand::Undo))
        undo();
    else if (event->matches(QKeySequence::Redo) || (bound && bound->command() == QsciCommand::Redo))
        redo();
    else
        QsciScintilla::keyPressEvent(event);
}

/// Where the cursor has gone out of sight on the left, the view follows it, if it can all the way.
void SourceEditor::scrollBackTo(long offset)
{
    const long followed = SendScintilla(SCI_GETXOFFSET);
    const bool fitsFromStart = pointAt(cursorPosition()).x() + followed < viewport()->width();
    SendScintilla(SCI_SETXOFFSET, followed >= offset ? offset : fitsFromStart ? 0 : followed);
}

void SourceEditor::toggleComment()
{
    const LineRange range = selectedLines();
    TextEdits removals;
    TextEdits additions;
    for (int number = range.first; number <= range.last; ++number) {
        const QString line = lineText(number);
        const int indentation = indentationOf(line);
        if (indentation == line.size())
            continue;
        additions.push_back(TextEdit::replace({}, number, {indentation, indentation}, ";"));
        if (line[indentation] == ';')
            removals.push_back(TextEdit::replace({}, number, {indentation, indentation + 1}, {}));
    }
    apply({}, removals.size() == additions.size() ? removals : additions);
}

void SourceEditor::stepNumber(int step)
{
    const int line = cursorLine();
    const std::optional<LineEdit> edit = edip::stepNumber(lineText(line), cursorColumn(), step);
    if (!edit || isReadOnly())
        return;
    apply({}, {TextEdit::replace({}, line, edit->range, edit->text)});
    SendScintilla(SCI_SETEMPTYSELECTION,
                  positionOf(line, edit->range.start + static_cast<int>(edit->text.size())));
}

bool SourceEditor::fitsEncoding() const
{
    return static_cast<bool>(encodeText({text(), m_encoding}));
}

Status SourceEditor::saveAs(const QString &path)
{
    const Result<QByteArray> bytes = encodeText(contents());
    Status written = bytes ? writeFile(path, *bytes) : bytes.failure();
    if (written) {
        m_path = path;
        m_diskBytes = *bytes;
        setModified(false);
    }
    return written;
}

QString SourceEditor::lineText(int line) const
{
    return text(line - 1).remove('\r').remove('\n');
}

std::optional<TextPosition> SourceEditor::positionAt(QPoint point) const
{
    const long position =
        SendScintilla(SCI_CHARPOSITIONFROMPOINTCLOSE, point.x(), static_cast<long>(point.y()));
    return position < 0 ? std::nullopt : std::optional(positionOf(position));
}

QPoint SourceEditor::pointAt(TextPosition position) const
{
    const long byte = positionOf(position.line, position.column);
    return {static_cast<int>(SendScintilla(SCI_POINTXFROMPOSITION, 0, byte)),
            static_cast<int>(SendScintilla(SCI_POINTYFROMPOSITION, 0, byte))};
}

TextPosition SourceEditor::positionOf(long bytePosition) const
{
    const int line = static_cast<int>(SendScintilla(SCI_LINEFROMPOSITION, bytePosition)) + 1;
    const QByteArray before = lineText(line).toUtf8().left(bytePosition - positionOf(line, 0));
    return {line, static_cast<int>(QString::fromUtf8(before).size())};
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
    const TextPosition end = positionOf(SendScintilla(SCI_GETSELECTIONEND));
    const int first = selectionStart().line;
    return {first, end.column == 0 && end.line > first ? end.line - 1 : end.line};
}

void SourceEditor::goTo(const SourceLocation &location)
{
    const TextPosition position{location.line, location.range.start};
    select(position, position);
    setFocus();
}

void SourceEditor::select(TextPosition from, TextPosition to)
{
    const int index = std::clamp(from.line, 1, lines()) - 1;
    ensureLineVisible(index);
    const long row = SendScintilla(SCI_VISIBLEFROMDOCLINE, index) - firstVisibleLine();
    const bool wasInView = row >= 0 && row < SendScintilla(SCI_LINESONSCREEN);

    // SCI_SETSEL would repaint all lines above as well.
    SendScintilla(SCI_SETEMPTYSELECTION, positionOf(from.line, from.column));
    SendScintilla(SCI_SETCURRENTPOS, positionOf(to.line, to.column));
    SendScintilla(SCI_SCROLLCARET);
    if (!wasInView)
        SendScintilla(SCI_VERTICALCENTRECARET);
}

void SourceEditor::toggleBreakpoint(int line)
{
    if (!breakpointLines().contains(line))
        markerAdd(line - 1, BreakpointMarker);
    else
        while ((markersAtLine(line - 1) & 1 << BreakpointMarker) != 0)
            markerDelete(line - 1, BreakpointMarker); // Joined lines pile theirs up.
    emit breakpointsChanged();
}

QList<int> SourceEditor::breakpointLines() const
{
    QList<int> found;
    for (int index = -1; (index = markerFindNext(index + 1, 1 << BreakpointMarker)) >= 0;)
        found.append(index + 1);
    return found;
}

void SourceEditor::markHeldLine(std::optional<int> line)
{
    for (const int marker : {HeldMarker, HeldLineMarker}) {
        markerDeleteAll(marker);
        if (line)
            markerAdd(*line - 1, marker);
    }
}

QByteArray SourceEditor::markedUtf8() const
{
    const auto *bytes = static_cast<const char *>(SendScintillaPtrResult(SCI_GETCHARACTERPOINTER));
    return QByteArray("\xEF\xBB\xBF").append(bytes, length());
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
    setMarginWidth(LineNumberMargin, QString::number(std::max(lines(), 100) * 10));
}

} // namespace edip
