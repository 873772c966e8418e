#pragma once

#include "compiler/report/Diagnostic.h"
#include "editor/source/Theme.h"
#include "formats/TextFile.h"
#include "language/TextEdit.h"

#include <Qsci/qsciscintilla.h>

namespace edip {

class SourceLexer;

/// Lines count from 1, and both ends belong to it.
struct LineRange {
    int first = 1;
    int last = 1;
};

/// Edits one source file, and saves it with the encoding and line ends that it came with.
class SourceEditor : public QsciScintilla
{
    Q_OBJECT

public:
    /// An empty `path` makes a file that has no name yet. Without a theme it follows the palette.
    SourceEditor(QString path, const TextFile &contents, const std::optional<Theme> &theme = {},
                 QWidget *parent = nullptr);

    const QString &path() const { return m_path; }
    QString displayName() const;
    bool isSource() const;

    /// A file without a name is compiled as if it lay in the working folder.
    QString compiledPath() const;

    TextFile contents() const { return {text(), m_encoding, m_hasByteOrderMark}; }

    /// As UTF-8 with its mark. This is much quicker than text().
    QByteArray markedUtf8() const;

    /// Also if the file has gone from the disk.
    bool isUnsaved() const { return isModified() || (!m_path.isEmpty() && !m_diskBytes); }

    /// What the file held when it was last read or written; none once it is gone.
    const std::optional<QByteArray> &diskBytes() const { return m_diskBytes; }
    void setDiskBytes(const std::optional<QByteArray> &bytes) { m_diskBytes = bytes; }

    /// One step that can be undone. The view stays where it is.
    void replaceContents(const TextFile &contents);

    void setTheme(const Theme &theme);

    Encoding encoding() const { return m_encoding; }
    void setEncoding(Encoding encoding) { m_encoding = encoding; }
    bool fitsEncoding() const;

    /// Atomic. On failure the text stays modified, under its old name.
    Status saveAs(const QString &path);

    /// One step in the undo history. `file` is this one's name in the edits.
    void apply(const QString &file, const TextEdits &edits);

    void toggleComment();
    void stepNumber(int step);

    QString lineText(int line) const;
    QString cursorLineText() const { return lineText(cursorLine()); }
    TextPosition cursorPosition() const { return positionOf(SendScintilla(SCI_GETCURRENTPOS)); }

    TextPosition selectionStart() const { return positionOf(SendScintilla(SCI_GETSELECTIONSTART)); }

    /// None if the point of the viewport is not over text.
    std::optional<TextPosition> positionAt(QPoint point) const;
    QPoint pointAt(TextPosition position) const;

    int cursorLine() const { return cursorPosition().line; }     ///< From 1.
    int cursorColumn() const { return cursorPosition().column; } ///< From 0, as in a TextRange.

    /// Without a selection, the cursor's line.
    LineRange selectedLines() const;

    void goTo(const SourceLocation &location);

    /// Brings it into view, and leaves the focus where it is.
    void select(TextPosition from, TextPosition to);

    /// Underlines these, instead of the ones before.
    void markProblems(const std::vector<Diagnostic> &diagnostics);

    // Breakpoints move with their lines.
    void toggleBreakpoint(int line);
    QList<int> breakpointLines() const;

    /// The line that the debugger holds the display at; none takes the mark away.
    void markHeldLine(std::optional<int> line);

    // Neither scrolls to the right, where the starts of all lines would be out of sight.
    void undo() override;
    void redo() override;

signals:
    void breakpointsChanged();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void scrollBackTo(long offset);
    void fitLineNumbers();
    int positionOf(int line, int column) const;
    TextPosition positionOf(long bytePosition) const;
    void splice(const std::vector<Splice> &splices);

    QString m_path;
    Encoding m_encoding;
    bool m_hasByteOrderMark;
    std::optional<QByteArray> m_diskBytes;
    SourceLexer *m_lexer;
    int m_errorIndicator;
    int m_warningIndicator;
};

} // namespace edip
