#include "editor/source/LinkedUndo.h"

#include "editor/source/SourceEditor.h"

#include <QScopedValueRollback>

namespace edip {
namespace {

UndoStep nextOf(const QList<UndoStep> &steps)
{
    return steps.isEmpty() ? UndoStep::None : steps.back();
}

UndoStep after(UndoStep step)
{
    return UndoStep(int(step) + 1);
}

} // namespace

void LinkedUndo::watch(SourceEditor &editor)
{
    using Scintilla = QsciScintillaBase;
    m_histories.insert(&editor, {});
    connect(&editor, &QObject::destroyed, this, [this, key = &editor] { m_histories.remove(key); });
    connect(&editor, &Scintilla::SCN_MODIFIED, this, [this, &editor](int /*position*/, int kind) {
        const auto has = [kind](int flags) { return (kind & flags) != 0; };
        if (has(Scintilla::SC_LASTSTEPINUNDOREDO))
            noteUndoOrRedo(editor, has(Scintilla::SC_PERFORMED_UNDO));
        else if (has(Scintilla::SC_PERFORMED_USER)
                 && has(Scintilla::SC_MOD_INSERTTEXT | Scintilla::SC_MOD_DELETETEXT))
            noteEdit(editor, has(Scintilla::SC_STARTACTION));
    });
}

void LinkedUndo::perform(const std::function<void()> &change)
{
    const QScopedValueRollback sharing(m_shared, after(m_newest));
    change();
}

void LinkedUndo::undoLatest()
{
    UndoStep latest = UndoStep::None;
    for (const History &history : std::as_const(m_histories))
        latest = std::max(latest, nextOf(history.toUndo));
    if (SourceEditor *editor = editorsDue(latest, &History::toUndo).value(0))
        editor->undo();
}

void LinkedUndo::redoLatest()
{
    // The file of a step may have been closed.
    for (; !m_undone.isEmpty(); m_undone.removeLast()) {
        if (SourceEditor *editor = editorsDue(m_undone.back(), &History::toRedo).value(0)) {
            editor->redo();
            return;
        }
    }
}

void LinkedUndo::noteEdit(SourceEditor &editor, bool startsStep)
{
    History &history = m_histories[&editor];
    history.toRedo.clear();
    m_undone.clear();
    if (startsStep) {
        m_newest = m_shared == UndoStep::None ? after(m_newest) : m_shared;
        history.toUndo.append(m_newest);
    }
}

/// The other editors that share the step follow.
void LinkedUndo::noteUndoOrRedo(SourceEditor &editor, bool isUndo)
{
    const auto from = isUndo ? &History::toUndo : &History::toRedo;
    const auto to = isUndo ? &History::toRedo : &History::toUndo;
    History &history = m_histories[&editor];
    const UndoStep step = (history.*from).isEmpty() ? UndoStep::None : (history.*from).takeLast();
    (history.*to).append(step);
    if (m_isFollowing)
        return;

    const QScopedValueRollback following(m_isFollowing, true);
    for (SourceEditor *other : editorsDue(step, from))
        isUndo ? other->undo() : other->redo();
    if (isUndo) {
        m_undone.append(step);
        emit undone(step);
    } else {
        m_undone.removeOne(step);
        emit redone(step);
    }
}

/// Those in whose `list` this step is next in turn.
QList<SourceEditor *> LinkedUndo::editorsDue(UndoStep step, QList<UndoStep> History::*list) const
{
    QList<SourceEditor *> editors;
    for (const auto &[editor, history] : m_histories.asKeyValueRange()) {
        if (step != UndoStep::None && nextOf(history.*list) == step)
            editors.append(editor);
    }
    return editors;
}

} // namespace edip
