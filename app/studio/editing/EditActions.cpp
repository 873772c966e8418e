#include "studio/editing/EditActions.h"

#include "device/Tr.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/FindBar.h"
#include "editor/source/SourceEditor.h"
#include "preview/canvas/CanvasPanel.h"
#include "preview/texts/TextsView.h"

#include <QAction>
#include <QDockWidget>
#include <QLineEdit>
#include <QMainWindow>
#include <QPlainTextEdit>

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

/// Those that go to the text field, table or canvas that has the focus, and else to the editor.
void addClipboardActions(const Workspace &workspace, LazyPanel<CanvasPanel> canvas)
{
    const auto add = [&](ActionId id, const QString &text, const QKeySequence &key,
                         QAction *ArrangeActions::*onCanvas, auto onText) {
        workspace.addAction(id, text, key, [workspace, canvas, onCanvas, onText] {
            QWidget *focused = workspace.window.focusWidget();
            if (auto *line = qobject_cast<QLineEdit *>(focused))
                onText(*line);
            else if (auto *box = qobject_cast<QPlainTextEdit *>(focused))
                onText(*box);
            else if (auto *table = qobject_cast<TextsView *>(focused))
                onText(*table);
            else if (canvas.dock()->isAncestorOf(focused))
                (canvas->arrangeActions().*onCanvas)->trigger();
            else
                onText(*workspace.tabs.currentEditor());
        });
    };
    add(ActionId::Cut, Tr::tr("Cu&t"), QKeySequence::Cut, &ArrangeActions::cut,
        [](auto &text) { text.cut(); });
    add(ActionId::Copy, Tr::tr("&Copy"), QKeySequence::Copy, &ArrangeActions::copy,
        [](auto &text) { text.copy(); });
    add(ActionId::Paste, Tr::tr("&Paste"), QKeySequence::Paste, &ArrangeActions::paste,
        [](auto &text) { text.paste(); });
    add(ActionId::SelectAll, Tr::tr("Select &All"), QKeySequence::SelectAll,
        &ArrangeActions::selectAll, [](auto &text) { text.selectAll(); });
}

} // namespace

void addEditActions(const Workspace &workspace, FindBar &findBar, LazyPanel<CanvasPanel> canvas)
{
    const auto add = [&workspace](ActionId id, const QString &text, const QKeySequence &key,
                                  auto edit) {
        return workspace.addAction(id, text, key, [&tabs = workspace.tabs, edit] {
            std::invoke(edit, *tabs.currentEditor());
        });
    };
    EditorTabs &tabs = workspace.tabs;
    workspace.addAction(ActionId::Undo, Tr::tr("&Undo"), QKeySequence::Undo,
                        [&tabs] { tabs.undo(); });
    workspace
        .addAction(ActionId::Redo, Tr::tr("&Redo"), QKeySequence::Redo, [&tabs] { tabs.redo(); })
        ->setShortcuts(QKeySequence::Redo);
    addClipboardActions(workspace, canvas);
    add(ActionId::ToggleComment, Tr::tr("Toggle Co&mment"), QKeySequence("Ctrl+/"),
        &SourceEditor::toggleComment);
    add(ActionId::Indent, Tr::tr("&Indent"), QKeySequence("Ctrl+I"),
        [](SourceEditor &editor) { shiftLines(editor, &SourceEditor::indent); });
    add(ActionId::Unindent, Tr::tr("U&nindent"), QKeySequence("Ctrl+Shift+I"),
        [](SourceEditor &editor) { shiftLines(editor, &SourceEditor::unindent); });
    add(ActionId::StepUp, Tr::tr("Increase Num&ber"), QKeySequence("Alt+Up"),
        [](SourceEditor &editor) { editor.stepNumber(1); });
    add(ActionId::StepDown, Tr::tr("&Decrease Number"), QKeySequence("Alt+Down"),
        [](SourceEditor &editor) { editor.stepNumber(-1); });
    add(ActionId::FoldAll, Tr::tr("&Fold or Unfold All Macros"), QKeySequence("Ctrl+Shift+M"),
        [](SourceEditor &editor) { editor.foldAll(); });

    using enum FindBar::Scope;
    using enum FindBar::Direction;
    workspace.addAction(ActionId::Find, Tr::tr("&Find…"), QKeySequence::Find,
                        [&findBar] { findBar.open(File, false); });
    workspace.addAction(ActionId::Replace, Tr::tr("R&eplace…"), QKeySequence("Ctrl+H"),
                        [&findBar] { findBar.open(File, true); });
    workspace.addAction(ActionId::FindInProject, Tr::tr("Find in Pro&ject…"),
                        QKeySequence("Ctrl+Shift+F"), [&findBar] { findBar.open(Project, true); });
    workspace.addAction(ActionId::FindNext, Tr::tr("Find Ne&xt"), Qt::Key_F3,
                        [&findBar] { findBar.findNext(Forwards); });
    workspace.addAction(ActionId::FindPrevious, Tr::tr("Find Pre&vious"), QKeySequence("Shift+F3"),
                        [&findBar] { findBar.findNext(Backwards); });
}

} // namespace edip
