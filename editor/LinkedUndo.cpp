#include "editor/LinkedUndo.h"

#include "editor/SourceEditor.h"

#include <QScopedValueRollback>

namespace edip {

void LinkedUndo::perform(const QList<SourceEditor *> &editors, const std::function<void()> &change)
{
    constexpr int MaxSteps = 200;
    QList<Part> step;
    for (SourceEditor *editor : editors) {
        step.append({editor, qHash(editor->text())});
        if (m_watched.contains(editor))
            continue;
        m_watched.append(editor);
        connect(editor, &QsciScintillaBase::SCN_MODIFIED, this,
                [this, editor](int /*position*/, int kind) {
                    if ((kind & QsciScintillaBase::SC_LASTSTEPINUNDOREDO) != 0)
                        follow(*editor, (kind & QsciScintillaBase::SC_PERFORMED_UNDO) != 0);
                });
    }
    change();
    for (Part &part : step)
        part.after = qHash(part.editor->text());
    m_steps.remove(0, std::exchange(m_undoneSteps, 0));
    if (std::ranges::any_of(step, [](const Part &part) { return part.before != part.after; }))
        m_steps.prepend(step);
    m_steps.resize(std::min<qsizetype>(m_steps.size(), MaxSteps));
}

void LinkedUndo::undoLatest(SourceEditor &fallback)
{
    const Part part = m_steps.value(m_undoneSteps).value(0);
    const bool isDue = part.editor && qHash(part.editor->text()) == part.after;
    m_undoneSteps += isDue ? 1 : 0;
    (isDue ? *part.editor : fallback).undo();
}

void LinkedUndo::redoLatest(SourceEditor &fallback)
{
    const Part part = m_steps.value(m_undoneSteps - 1).value(0);
    const bool isDue = part.editor && qHash(part.editor->text()) == part.before;
    m_undoneSteps -= isDue ? 1 : 0;
    (isDue ? *part.editor : fallback).redo();
}

void LinkedUndo::follow(SourceEditor &editor, bool isUndo)
{
    if (m_isFollowing)
        return;
    const QScopedValueRollback following(m_isFollowing, true);
    const std::size_t reached = qHash(editor.text());
    for (const QList<Part> &step : m_steps) {
        const auto isDone = [&](const Part &part) {
            return part.editor == &editor && reached == (isUndo ? part.before : part.after);
        };
        const auto isDue = [&](const Part &part) {
            return part.editor && part.editor != &editor
                   && qHash(part.editor->text()) == (isUndo ? part.after : part.before);
        };
        if (std::ranges::none_of(step, isDone) || std::ranges::none_of(step, isDue))
            continue;
        for (const Part &part : step) {
            if (isDue(part))
                isUndo ? part.editor->undo() : part.editor->redo();
        }
        return;
    }
}

} // namespace edip
