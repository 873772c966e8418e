#pragma once

#include "edit/BuildView.h"
#include "language/TextEdit.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;

namespace edip {

class EditorTabs;

/// Finds and replaces in the current file or in the whole project.
class FindBar : public QWidget
{
    Q_OBJECT

public:
    enum class Scope { File, Project };
    enum class Direction { Forwards, Backwards };

    FindBar(EditorTabs &tabs, const BuildView &build);

    /// Starts from the selected text.
    void open(Scope scope, bool replaces);

    /// Goes round at the end, and on to the next file in the project's scope.
    void findNext(Direction direction);

signals:
    void listed(const QString &pattern, const std::vector<edip::SourceLocation> &places);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void layOut();
    TextEdits search();
    void list();
    void replaceOne();
    void replaceAll();

    EditorTabs &m_tabs;
    const BuildView &m_build;
    QLineEdit *m_pattern;
    QLineEdit *m_replacement;
    QWidget *m_replaceRow;
    QToolButton *m_matchesCase;
    QToolButton *m_matchesWords;
    QToolButton *m_isExpression;
    QToolButton *m_searchesProject;
    QLabel *m_outcome;
};

} // namespace edip
