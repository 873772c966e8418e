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

private:
    struct Part {
        QPointer<SourceEditor> editor;
        std::size_t before = 0; ///< Hashes of the text.
        std::size_t after = 0;
    };

    void follow(SourceEditor &editor, bool isUndo);

    QList<QList<Part>> m_steps;
    QList<QPointer<SourceEditor>> m_watched;
    bool m_isFollowing = false;
};

} // namespace edip
