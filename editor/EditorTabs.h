#pragma once

#include <QTabWidget>

namespace edip {

class SourceEditor;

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

    /// Shows a further file of the project. Null if it cannot be read.
    SourceEditor *openFile(const QString &path);

    SourceEditor *mainEditor() const;
    SourceEditor *currentEditor() const;
    QList<SourceEditor *> editors() const;

    // Each returns false if something is still unsaved.
    bool save(SourceEditor &editor);
    bool saveAs(SourceEditor &editor);
    bool saveNamedFiles();
    bool confirmClosingAll();

signals:
    void projectChanged();

    /// The text or the name of a file has changed, or a changed file was closed.
    void sourcesChanged();

    /// The cursor, or the text around it.
    void cursorChanged();

    void titleChanged();

private:
    SourceEditor *load(const QString &path);
    void replaceProject(SourceEditor *editor);
    void adopt(SourceEditor *editor);
    void refreshTab(SourceEditor &editor);
    void closeFile(int index);
    bool confirmClosing(SourceEditor &editor);
    bool saveTo(SourceEditor &editor, const QString &path);
};

} // namespace edip
