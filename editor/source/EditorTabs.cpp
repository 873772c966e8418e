#include "editor/source/EditorTabs.h"

#include "compiler/sources/FileSystem.h"
#include "compiler/sources/StockLibrary.h"
#include "editor/source/SourceEditor.h"
#include "formats/Files.h"
#include "widgets/Messages.h"

#include <QDir>
#include <QFileDialog>
#include <QTabBar>

namespace edip {
namespace {

std::optional<QByteArray> bytesOnDisk(const QString &path)
{
    const Result<QByteArray> bytes = readFile(path);
    return bytes ? std::optional(*bytes) : std::nullopt;
}

} // namespace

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
    replaceProject(new SourceEditor({}, {text, Encoding::Utf8}, m_theme, this));
    return true;
}

bool EditorTabs::openFirstProject(const QString &path)
{
    const Result<SourceEditor *> editor = tryToLoad(path);
    if (editor)
        replaceProject(*editor);
    return static_cast<bool>(editor);
}

SourceEditor *EditorTabs::openFile(const QString &path)
{
    if (SourceEditor *editor = find(path)) {
        setCurrentWidget(editor);
        return editor;
    }
    for (SourceEditor *closed : std::as_const(m_closed)) {
        if (fileIdentity(closed->path()) == fileIdentity(path) && QFileInfo::exists(path)) {
            reopen(*closed);
            checkDisk(*closed);
            return closed;
        }
    }
    SourceEditor *editor = load(path);
    if (editor) {
        adopt(editor);
        emit sourcesChanged();
    }
    return editor;
}

SourceEditor *EditorTabs::find(const QString &path) const
{
    const QString identity = fileIdentity(path);
    for (SourceEditor *editor : editors()) {
        if (fileIdentity(editor->compiledPath()) == identity)
            return editor;
    }
    return nullptr;
}

std::vector<OpenFile> EditorTabs::openFiles() const
{
    std::vector<OpenFile> files;
    for (const SourceEditor *editor : editors()) {
        const bool isOnlyHere = editor->isUnsaved() || editor->path().isEmpty();
        files.push_back(
            {editor->path(), isOnlyHere ? std::optional(editor->contents()) : std::nullopt});
    }
    return files;
}

bool EditorTabs::restore(const std::vector<OpenFile> &files)
{
    if (!confirmClosingAll())
        return false;
    for (const OpenFile &file : files) {
        const bool isMain = &file == &files.front();
        SourceEditor *editor = readFile(file.path) ? load(file.path) : nullptr;
        if (!editor && !isMain && !file.unsavedContents)
            continue;
        if (!editor)
            editor = new SourceEditor(file.path, {}, m_theme, this);
        isMain ? replaceProject(editor) : adopt(editor);
        if (file.unsavedContents)
            editor->replaceContents(*file.unsavedContents);
    }
    return true;
}

bool EditorTabs::applyInTurn(const std::vector<TextEdits> &batches)
{
    QWidget *current = currentWidget();
    QWidget *focused = window()->focusWidget();
    std::map<QString, SourceEditor *> targets;
    for (const TextEdits &edits : batches) {
        for (const TextEdit &edit : edits) {
            SourceEditor *&editor = targets[edit.file];
            editor = editor ? editor : openFile(edit.file);
            if (!editor || editor->isReadOnly())
                return false;
        }
    }
    std::erase_if(targets, [&batches](const auto &target) {
        const QString before = target.second->text();
        QString text = before;
        for (const TextEdits &edits : batches)
            text = applyEdits(target.first, text, edits);
        return text == before;
    });
    m_linkedUndo.perform([&] {
        for (const auto &[file, editor] : targets) {
            editor->beginUndoAction();
            for (const TextEdits &edits : batches)
                editor->apply(file, edits);
            editor->endUndoAction();
        }
    });

    // Undo in the editor works on the current file, so that must be one that has changed.
    const auto isCurrent = [current](const auto &each) { return each.second == current; };
    if (targets.empty() || std::ranges::any_of(targets, isCurrent))
        setCurrentWidget(current);
    else
        setCurrentWidget(targets.begin()->second);
    if (focused && focused->isVisible())
        focused->setFocus();
    return true;
}

bool EditorTabs::holdsFocus() const
{
    return isVisible() && isAncestorOf(window()->focusWidget());
}

void EditorTabs::undo()
{
    holdsFocus() ? currentEditor()->undo() : m_linkedUndo.undoLatest();
}

void EditorTabs::redo()
{
    holdsFocus() ? currentEditor()->redo() : m_linkedUndo.redoLatest();
}

void EditorTabs::checkDisk()
{
    if (std::exchange(m_isCheckingDisk, true))
        return;
    for (SourceEditor *editor : editors())
        checkDisk(*editor);
    m_isCheckingDisk = false;
}

void EditorTabs::checkDisk(SourceEditor &editor)
{
    if (editor.path().isEmpty())
        return;
    const std::optional<QByteArray> bytes = bytesOnDisk(editor.path());
    if (bytes == editor.diskBytes())
        return;
    editor.setDiskBytes(bytes);
    const TextFile contents = decodeText(bytes.value_or(QByteArray()));
    const auto agrees = [&] {
        return ask(this,
                   tr("Another program has changed %1. Load that version instead of your unsaved "
                      "one? Undo would bring yours back.")
                       .arg(editor.displayName()),
                   QMessageBox::Yes | QMessageBox::No)
               == QMessageBox::Yes;
    };
    if (bytes && !contents.text.contains(QChar::Null) && (!editor.isModified() || agrees())) {
        editor.replaceContents(contents);
        editor.setModified(false);
    }
    refreshTab(editor);
}

void EditorTabs::setTheme(const Theme &theme)
{
    m_theme = theme;
    for (SourceEditor *editor : editors() + m_closed)
        editor->setTheme(theme);
}

Result<SourceEditor *> EditorTabs::tryToLoad(const QString &path)
{
    const Result<QByteArray> bytes = readFile(path);
    if (!bytes)
        return bytes.failure();
    const TextFile contents = decodeText(*bytes);
    if (contents.text.contains(QChar::Null))
        return Failure{tr("this is not a text file")};
    auto *editor = new SourceEditor(QFileInfo(path).absoluteFilePath(), contents, m_theme, this);
    editor->setDiskBytes(*bytes);
    return editor;
}

SourceEditor *EditorTabs::load(const QString &path)
{
    const Result<SourceEditor *> editor = tryToLoad(path);
    return okOrComplain(this, path, editor) ? *editor : nullptr;
}

void EditorTabs::replaceProject(SourceEditor *editor)
{
    const QList<SourceEditor *> earlier = editors() + std::exchange(m_closed, {});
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
    m_linkedUndo.watch(*editor);
    connect(editor, &QsciScintilla::textChanged, this, [this, editor] {
        if (m_closed.contains(editor))
            reopen(*editor);
        emit sourcesChanged();
    });
    connect(editor, &QsciScintilla::textChanged, this, &EditorTabs::cursorChanged,
            Qt::QueuedConnection);
    connect(editor, &QsciScintilla::cursorPositionChanged, this, &EditorTabs::cursorChanged);
    connect(editor, &QsciScintilla::modificationChanged, this,
            [this, editor] { refreshTab(*editor); });
    emit editorAdded(editor);
}

void EditorTabs::reopen(SourceEditor &editor)
{
    m_closed.removeOne(&editor);
    setCurrentIndex(addTab(&editor, {}));
    refreshTab(editor);
    emit editor.breakpointsChanged();
}

void EditorTabs::refreshTab(SourceEditor &editor)
{
    const int index = indexOf(&editor);
    setTabText(index, editor.displayName().replace('&', "&&") + (editor.isUnsaved() ? "*" : ""));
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
    if (index <= 0 || !confirmClosing({editor}))
        return;

    // Without this file's steps, undo would pass over a gesture, or take back only half of one.
    if (!editor->isUnsaved() && (editor->isUndoAvailable() || editor->isRedoAvailable())) {
        removeTab(index);
        m_closed.append(editor);
        emit editor->breakpointsChanged();
    } else {
        delete editor;
    }
    emit sourcesChanged();
    emit titleChanged();
}

/// Asks once for all, since one gesture may have changed them all, and half of it would break the
/// project.
bool EditorTabs::confirmClosing(QList<SourceEditor *> files)
{
    files.removeIf([](const SourceEditor *each) { return !each->isUnsaved(); });
    if (files.isEmpty())
        return true;
    if (files.size() == 1)
        setCurrentWidget(files.front());

    QStringList names;
    for (const SourceEditor *editor : files)
        names.append(editor->displayName());
    const QMessageBox::StandardButton answer =
        ask(this, tr("Save the changes to %1?").arg(names.join(", ")),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard
           || (answer == QMessageBox::Save
               && std::ranges::all_of(files, [this](SourceEditor *each) { return save(*each); }));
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
    if (dialog.exec() != QDialog::Accepted || !moveTo(editor, dialog.selectedFiles().front()))
        return false;
    emit sourcesChanged();
    return true;
}

bool EditorTabs::moveTo(SourceEditor &editor, const QString &path)
{
    const QString file = editor.compiledPath();
    auto [edits, copies] =
        m_relocator && editor.isSource() ? m_relocator(editor, path) : RelocationPlan();
    const QString before = editor.text();
    editor.apply(file, edits);
    if (!saveTo(editor, path)) {
        if (editor.text() != before)
            editor.undo();
        return false;
    }
    for (const OutputFile &copy : copies)
        okOrComplain(this, copy.path, writeFileAndFolders(copy.path, copy.contents));
    std::erase_if(edits, [&file](const TextEdit &edit) { return edit.file == file; });
    if (!edits.empty())
        offerToAdaptIncludes(edits);
    return true;
}

void EditorTabs::offerToAdaptIncludes(const TextEdits &edits)
{
    QStringList files;
    for (const TextEdit &edit : edits)
        files.append(edit.file);
    files.removeDuplicates();
    const QString question = tr("These includes name files that cannot be found from the new "
                                "folder:\n\n%1\n\nCorrect the names, and save the includes too?")
                                 .arg(QDir::toNativeSeparators(files.join('\n')));
    QWidget *current = currentWidget();
    if (ask(this, question, QMessageBox::Yes | QMessageBox::No) == QMessageBox::Yes
        && apply(edits)) {
        for (const QString &file : files)
            save(*find(file));
    }
    setCurrentWidget(current);
}

bool EditorTabs::saveNamedFiles()
{
    return std::ranges::all_of(editors(), [this](SourceEditor *each) {
        return each->path().isEmpty() || !each->isUnsaved() || save(*each);
    });
}

bool EditorTabs::saveTo(SourceEditor &editor, const QString &path)
{
    const std::optional<QByteArray> onDisk =
        path == editor.path() ? bytesOnDisk(path) : std::nullopt;
    if (onDisk && onDisk != editor.diskBytes()
        && ask(this,
               tr("Another program has changed %1. Overwrite that?").arg(editor.displayName()),
               QMessageBox::Save | QMessageBox::Cancel)
               != QMessageBox::Save)
        return false;
    if (!editor.fitsEncoding()) {
        const QString question = tr("%1 now has characters that %2 cannot hold. Save it as UTF-8? "
                                    "The vendor's compiler does not read that.")
                                     .arg(editor.displayName(), encodingName(editor.encoding()));
        if (ask(this, question, QMessageBox::Save | QMessageBox::Cancel) != QMessageBox::Save)
            return false;
        editor.setEncoding(Encoding::Utf8);
    }
    const bool isSaved = okOrComplain(this, path, editor.saveAs(path));
    refreshTab(editor);
    emit cursorChanged();
    return isSaved;
}

} // namespace edip
