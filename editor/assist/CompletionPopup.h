#pragma once

#include "edit/BuildView.h"
#include "insight/Completion.h"

#include <QTreeWidget>

namespace edip {

/// The list of completions under the cursor. It never takes the focus: Tab accepts, and Return only
/// does once the arrow keys have chosen something, so that typing is never taken amiss.
class CompletionPopup : public QTreeWidget
{
    Q_OBJECT

public:
    CompletionPopup(SourceEditor &editor, const BuildView &build);

    /// On the user's request, with the first item chosen.
    void complete();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    enum class Cause { Typing, Request };

    bool takeKey(const QKeyEvent &key);
    void refresh(Cause cause);
    void fill(const Completions &completions);
    void place();
    void accept();

    SourceEditor &m_editor;
    const BuildView &m_build;
    TextRange m_range;
};

} // namespace edip
