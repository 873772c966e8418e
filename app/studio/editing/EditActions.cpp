#include "studio/editing/EditActions.h"

#include "device/Tr.h"
#include "editor/EditorTabs.h"
#include "editor/FindBar.h"
#include "editor/SourceEditor.h"

#include <QAction>
#include <QMainWindow>

namespace edip {
namespace {

void shiftLines(SourceEditor &editor, void (QsciScintilla::*shift)(int))
{
    const LineRange range = editor.selectedLines();
    editor.beginUndoAction();
    for (int line = range.first; line <= range.last; ++line)
        (editor.*shift)(line - 1);
    editor.endUndoAction();
}

/// `name` is that of a slot which all text widgets have. The canvas has actions for its objects.
void editAtFocus(const Workspace &workspace, const char *name)
{
    QWidget *focused = workspace.window.focusWidget();
    const auto *canvas = workspace.window.findChild<QWidget *>("canvas");
    if (focused && (focused->inherits("QLineEdit") || focused->inherits("QPlainTextEdit")))
        QMetaObject::invokeMethod(focused, name);
    else if (canvas->isAncestorOf(focused))
        canvas->findChild<QAction *>(name + QString("Objects"))->trigger();
    else
        QMetaObject::invokeMethod(workspace.tabs.currentEditor(), name);
}

} // namespace

void addEditActions(const Workspace &workspace, FindBar &findBar)
{
    const auto add = [&workspace](const QString &name, const QString &text, const QKeySequence &key,
                                  auto edit) {
        return workspace.addAction(name, text, key, [&tabs = workspace.tabs, edit] {
            std::invoke(edit, *tabs.currentEditor());
        });
    };
    add("undo", Tr::tr("&Undo"), QKeySequence::Undo, &SourceEditor::undo);
    add("redo", Tr::tr("&Redo"), QKeySequence::Redo, &SourceEditor::redo)
        ->setShortcuts(QKeySequence::Redo);
    const auto addForFocus = [&workspace](const char *name, const QString &text,
                                          const QKeySequence &key) {
        workspace.addAction(name, text, key, [workspace, name] { editAtFocus(workspace, name); });
    };
    addForFocus("cut", Tr::tr("Cu&t"), QKeySequence::Cut);
    addForFocus("copy", Tr::tr("&Copy"), QKeySequence::Copy);
    addForFocus("paste", Tr::tr("&Paste"), QKeySequence::Paste);
    addForFocus("selectAll", Tr::tr("Select &All"), QKeySequence::SelectAll);
    add("toggleComment", Tr::tr("Toggle Co&mment"), QKeySequence("Ctrl+/"),
        &SourceEditor::toggleComment);
    add("indent", Tr::tr("&Indent"), QKeySequence("Ctrl+I"),
        [](SourceEditor &editor) { shiftLines(editor, &SourceEditor::indent); });
    add("unindent", Tr::tr("U&nindent"), QKeySequence("Ctrl+Shift+I"),
        [](SourceEditor &editor) { shiftLines(editor, &SourceEditor::unindent); });
    add("stepUp", Tr::tr("Increase Num&ber"), QKeySequence("Alt+Up"),
        [](SourceEditor &editor) { editor.stepNumber(1); });
    add("stepDown", Tr::tr("&Decrease Number"), QKeySequence("Alt+Down"),
        [](SourceEditor &editor) { editor.stepNumber(-1); });
    add("foldAll", Tr::tr("&Fold or Unfold All Macros"), QKeySequence("Ctrl+Shift+M"),
        [](SourceEditor &editor) { editor.foldAll(); });

    using enum FindBar::Scope;
    using enum FindBar::Direction;
    workspace.addAction("find", Tr::tr("&Find…"), QKeySequence::Find,
                        [&findBar] { findBar.open(File, false); });
    workspace.addAction("replace", Tr::tr("R&eplace…"), QKeySequence("Ctrl+H"),
                        [&findBar] { findBar.open(File, true); });
    workspace.addAction("findInProject", Tr::tr("Find in Pro&ject…"), QKeySequence("Ctrl+Shift+F"),
                        [&findBar] { findBar.open(Project, true); });
    workspace.addAction("findNext", Tr::tr("Find Ne&xt"), Qt::Key_F3,
                        [&findBar] { findBar.findNext(Forwards); });
    workspace.addAction("findPrevious", Tr::tr("Find Pre&vious"), QKeySequence("Shift+F3"),
                        [&findBar] { findBar.findNext(Backwards); });
}

} // namespace edip
