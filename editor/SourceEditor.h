#pragma once

#include "compiler/Diagnostic.h"
#include "formats/TextFile.h"

#include <Qsci/qsciscintilla.h>

namespace edip {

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
    /// An empty `path` makes a file that has no name yet.
    SourceEditor(QString path, const TextFile &contents, QWidget *parent = nullptr);

    const QString &path() const { return m_path; }
    QString displayName() const;

    Encoding encoding() const { return m_encoding; }
    void setEncoding(Encoding encoding) { m_encoding = encoding; }
    bool fitsEncoding() const;

    /// Atomic. On failure the text stays modified, under its old name.
    Status saveAs(const QString &path);

    QString cursorLineText() const;
    int cursorLine() const;   ///< From 1.
    int cursorColumn() const; ///< From 0, as in a TextRange.

    /// Without a selection, the cursor's line.
    LineRange selectedLines() const;

    void goTo(const SourceLocation &location);

    /// Underlines these, instead of the ones before.
    void markProblems(const std::vector<Diagnostic> &diagnostics);

private:
    void fitLineNumbers();
    int positionOf(int line, int column) const;

    QString m_path;
    Encoding m_encoding;
    bool m_hasByteOrderMark;
    int m_errorIndicator;
    int m_warningIndicator;
};

} // namespace edip
