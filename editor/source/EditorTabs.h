#pragma once

#include "edit/Relocation.h"
#include "editor/source/LinkedUndo.h"
#include "editor/source/Theme.h"
#include "formats/TextFile.h"
#include "language/TextEdit.h"

#include <QTabWidget>

namespace edip {

class SourceEditor;

struct OpenFile {
    QString path;
    std::optional<TextFile> unsavedContents;
};

/// The open files of one project; the first tab is its main file. Asks the user before anything
/// unsaved is dropped, and tells them when a file cannot be opened or saved.
class EditorTabs : public QTabWidget
{
    Q_OBJECT

public:
    explicit EditorTabs(QWidget *parent = nullptr);

    // Both close the project that is open, unless the user objects.
    bool openProject(const QString &path);
    bool startProject(const QString &text);

    /// While no project is open. If the file cannot be read, this returns false without a word.
    bool openFirstProject(const QString &path);

    /// Shows a further file of the project. Null if it cannot be read.
    SourceEditor *openFile(const QString &path);

    /// The main file first; a file that has gone comes back if there is text for it.
    std::vector<OpenFile> openFiles() const;
    bool restore(const std::vector<OpenFile> &files);

    /// Opens the files that it must. Changes nothing, and returns false, if one cannot be edited.
    bool apply(const TextEdits &edits) { return applyInTurn({edits}); }

    /// As one undo step, or as none if the texts stay as they are. The positions of each batch are
    /// those after the one before.
    bool applyInTurn(const std::vector<TextEdits> &batches);

    // In the current file while the focus is in it, and otherwise in whichever was changed last.
    void undo();
    void redo();

    bool holdsFocus() const;

    const LinkedUndo &history() const { return m_linkedUndo; }

    /// Takes over what has changed on the disk, and asks where that would lose unsaved text.
    void checkDisk();

    void setTheme(const Theme &theme);

    /// Null if it is not open.
    SourceEditor *find(const QString &path) const;

    SourceEditor *mainEditor() const;
    SourceEditor *currentEditor() const;
    QList<SourceEditor *> editors() const;

    /// Tells what keeps the files named in a source within reach from its new path.
    using Relocator =
        std::function<RelocationPlan(const SourceEditor &editor, const QString &path)>;
    void setRelocator(Relocator relocator) { m_relocator = std::move(relocator); }

    // Each returns false if something is still unsaved.
    bool save(SourceEditor &editor);
    bool saveAs(SourceEditor &editor);
    bool saveNamedFiles();
    bool confirmClosingAll() { return confirmClosing(editors()); }

signals:
    void projectChanged();
    void editorAdded(edip::SourceEditor *editor);

    /// The text or the name of a file has changed, or a changed file was closed.
    void sourcesChanged();

    /// The cursor, or the text around it.
    void cursorChanged();

    void titleChanged();

private:
    Result<SourceEditor *> tryToLoad(const QString &path);
    SourceEditor *load(const QString &path);
    void replaceProject(SourceEditor *editor);
    void adopt(SourceEditor *editor);
    void reopen(SourceEditor &editor);
    void refreshTab(SourceEditor &editor);
    void closeFile(int index);
    bool confirmClosing(QList<SourceEditor *> files);
    bool saveTo(SourceEditor &editor, const QString &path);
    bool moveTo(SourceEditor &editor, const QString &path);
    void offerToAdaptIncludes(const TextEdits &edits);
    void checkDisk(SourceEditor &editor);

    std::optional<Theme> m_theme;
    Relocator m_relocator;
    LinkedUndo m_linkedUndo;
    QList<SourceEditor *>
        m_closed; ///< Out of sight, until undo or redo reaches one of their steps.
    bool m_isCheckingDisk = false;
};

} // namespace edip
