#include "editor/EditorTabs.h"

#include "compiler/FileSystem.h"
#include "compiler/StockLibrary.h"
#include "editor/Messages.h"
#include "editor/SourceEditor.h"
#include "formats/Files.h"

#include <QDir>
#include <QFileDialog>
#include <QTabBar>

namespace edip {

EditorTabs::EditorTabs(QWidget *parent)
    : QTabWidget(parent)
{
    setDocumentMode(true);
    setTabsClosable(true);
    connect(this, &QTabWidget::tabCloseRequested, this, &EditorTabs::closeFile);
    connect(this, &QTabWidget::currentChanged, this, &EditorTabs::cursorChanged);
}

bool EditorTabs::openProject(const QString &path)
{
    // Asking comes first, since the file to open may be one that is about to be saved.
    SourceEditor *editor = confirmClosingAll() ? load(path) : nullptr;
    if (editor)
        replaceProject(editor);
    return editor != nullptr;
}

bool EditorTabs::startProject(const QString &text)
{
    if (!confirmClosingAll())
        return false;
    replaceProject(new SourceEditor({}, {text}, this));
    return true;
}

SourceEditor *EditorTabs::openFile(const QString &path)
{
    for (SourceEditor *editor : editors()) {
        if (!editor->path().isEmpty() && fileIdentity(editor->path()) == fileIdentity(path)) {
            setCurrentWidget(editor);
            return editor;
        }
    }
    SourceEditor *editor = load(path);
    if (editor) {
        adopt(editor);
        emit sourcesChanged();
    }
    return editor;
}

SourceEditor *EditorTabs::load(const QString &path)
{
    const Result<QByteArray> bytes = readFile(path);
    const TextFile contents = bytes ? decodeText(*bytes) : TextFile();
    if (bytes && !contents.text.contains(QChar::Null))
        return new SourceEditor(QFileInfo(path).absoluteFilePath(), contents, this);
    complain(this, path, bytes ? tr("this is not a text file") : bytes.message());
    return nullptr;
}

void EditorTabs::replaceProject(SourceEditor *editor)
{
    const QList<SourceEditor *> earlier = editors();
    adopt(editor);
    qDeleteAll(earlier);
    for (const QTabBar::ButtonPosition side : {QTabBar::LeftSide, QTabBar::RightSide})
        tabBar()->setTabButton(0, side, nullptr);
    emit projectChanged();
    emit titleChanged();
}

void EditorTabs::adopt(SourceEditor *editor)
{
    setCurrentIndex(addTab(editor, {}));
    editor->setReadOnly(isStockFile(editor->path()));
    refreshTab(*editor);
    editor->setFocus();
    connect(editor, &QsciScintilla::textChanged, this, &EditorTabs::sourcesChanged);
    connect(editor, &QsciScintilla::textChanged, this, &EditorTabs::cursorChanged,
            Qt::QueuedConnection);
    connect(editor, &QsciScintilla::cursorPositionChanged, this, &EditorTabs::cursorChanged);
    connect(editor, &QsciScintilla::modificationChanged, this,
            [this, editor] { refreshTab(*editor); });
}

void EditorTabs::refreshTab(SourceEditor &editor)
{
    const int index = indexOf(&editor);
    setTabText(index, editor.displayName().replace('&', "&&") + (editor.isModified() ? "*" : ""));
    setTabToolTip(index,
                  "<nobr>" + QDir::toNativeSeparators(editor.path()).toHtmlEscaped() + "</nobr>");
    emit titleChanged();
}

SourceEditor *EditorTabs::mainEditor() const
{
    return qobject_cast<SourceEditor *>(widget(0));
}

SourceEditor *EditorTabs::currentEditor() const
{
    return qobject_cast<SourceEditor *>(currentWidget());
}

QList<SourceEditor *> EditorTabs::editors() const
{
    QList<SourceEditor *> all;
    for (int i = 0; i < count(); ++i)
        all.append(qobject_cast<SourceEditor *>(widget(i)));
    return all;
}

void EditorTabs::closeFile(int index)
{
    SourceEditor *editor = editors().value(index);
    if (index > 0 && confirmClosing(*editor)) {
        delete editor;
        emit sourcesChanged();
        emit titleChanged();
    }
}

bool EditorTabs::confirmClosing(SourceEditor &editor)
{
    if (!editor.isModified())
        return true;
    setCurrentWidget(&editor);
    const QMessageBox::StandardButton answer =
        ask(this, tr("Save the changes to %1?").arg(editor.displayName()),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(editor));
}

bool EditorTabs::confirmClosingAll()
{
    return std::ranges::all_of(editors(),
                               [this](SourceEditor *each) { return confirmClosing(*each); });
}

bool EditorTabs::save(SourceEditor &editor)
{
    return editor.path().isEmpty() ? saveAs(editor) : saveTo(editor, editor.path());
}

bool EditorTabs::saveAs(SourceEditor &editor)
{
    QFileDialog dialog(this, tr("Save As"), editor.path(),
                       tr("eDIP sources (*.kmc *.KMC *.kmi *.KMI);;All files (*)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(&editor == mainEditor() ? "kmc" : "kmi");
    if (dialog.exec() != QDialog::Accepted || !saveTo(editor, dialog.selectedFiles().front()))
        return false;
    emit sourcesChanged();
    return true;
}

bool EditorTabs::saveNamedFiles()
{
    return std::ranges::all_of(editors(), [this](SourceEditor *each) {
        return each->path().isEmpty() || !each->isModified() || save(*each);
    });
}

bool EditorTabs::saveTo(SourceEditor &editor, const QString &path)
{
    if (!editor.fitsEncoding()) {
        const QString question = tr("%1 now has characters that %2 cannot hold. Save it as UTF-8? "
                                    "The vendor's compiler does not read that.")
                                     .arg(editor.displayName(), encodingName(editor.encoding()));
        if (ask(this, question, QMessageBox::Save | QMessageBox::Cancel) != QMessageBox::Save)
            return false;
        editor.setEncoding(Encoding::Utf8);
    }
    const Status saved = editor.saveAs(path);
    if (!saved)
        complain(this, path, saved.message());
    refreshTab(editor);
    emit cursorChanged();
    return static_cast<bool>(saved);
}

} // namespace edip
