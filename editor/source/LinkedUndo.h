#pragma once

#include <QHash>
#include <QObject>

#include <functional>

namespace edip {

class SourceEditor;

/// Tells the undo steps of all open files apart. A later step has a higher number.
enum class UndoStep : int { None };

/// Puts the undo steps of all open files into one order, and makes a change of several files one
/// step: undoing or redoing it in one file does so in the others, unless they have been edited
/// since. The steps themselves stay with the editors.
class LinkedUndo : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    /// The editor must have nothing to undo yet.
    void watch(SourceEditor &editor);

    /// `change` must make at most one undo step in each editor.
    void perform(const std::function<void()> &change);

    /// The step that was made last, even if it has been undone since.
    UndoStep newestStep() const { return m_newest; }

    // In whichever files the step is.
    void undoLatest();
    void redoLatest();

signals:
    void undone(edip::UndoStep step);
    void redone(edip::UndoStep step);

private:
    /// The steps in an editor's own history. Each list ends with the one that is next in turn.
    struct History {
        QList<UndoStep> toUndo;
        QList<UndoStep> toRedo;
    };

    void noteEdit(SourceEditor &editor, bool startsStep);
    void noteUndoOrRedo(SourceEditor &editor, bool isUndo);
    QList<SourceEditor *> editorsDue(UndoStep step, QList<UndoStep> History::*list) const;

    QHash<SourceEditor *, History> m_histories;
    UndoStep m_newest = UndoStep::None;
    UndoStep m_shared = UndoStep::None; ///< During perform().
    QList<UndoStep> m_undone;           ///< Since the last edit, in that order.
    bool m_isFollowing = false;
};

} // namespace edip
