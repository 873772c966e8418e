#pragma once

#include <QObject>
#include <QPointer>

#include <functional>

namespace edip {

class SourceEditor;

/// Makes a change of several files one step: undoing or redoing it in one file does so in the
/// others, unless they have been edited since.
class LinkedUndo : public QObject
{
public:
    using QObject::QObject;

    /// `change` must make one undo step in each editor.
    void perform(const QList<SourceEditor *> &editors, const std::function<void()> &change);

    // In whichever file the step is; where none is known, in `fallback`.
    void undoLatest(SourceEditor &fallback);
    void redoLatest(SourceEditor &fallback);

private:
    struct Part {
        QPointer<SourceEditor> editor;
        std::size_t before = 0; ///< Hashes of the text.
        std::size_t after = 0;
    };

    void follow(SourceEditor &editor, bool isUndo);

    QList<QList<Part>> m_steps;  ///< The newest first.
    qsizetype m_undoneSteps = 0; ///< By undoLatest().
    QList<QPointer<SourceEditor>> m_watched;
    bool m_isFollowing = false;
};

} // namespace edip
