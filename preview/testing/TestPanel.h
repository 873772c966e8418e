#pragma once

#include "testing/RecordedTest.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace edip {

class PictureView;

/// Lists a project's recorded tests, and shows how the chosen one has come out.
class TestPanel : public QWidget
{
    Q_OBJECT

public:
    struct Actions {
        QAction *record; ///< Checked while a test is being recorded.
        QAction *run;
        QAction *accept; ///< The panel enables it when there is something to accept.
    };

    explicit TestPanel(const Actions &actions);

    /// Forgets the outcomes.
    void setPaths(const QStringList &paths);
    const QStringList &paths() const { return m_paths; }

    /// One for each path. The first that has failed is chosen.
    void showOutcomes(const std::vector<TestOutcome> &outcomes);
    bool hasOutcomes() const { return !m_outcomes.empty(); }

    /// Empty if none is chosen.
    QString currentPath() const;

    /// Null if none is chosen, or if it has not run.
    const TestOutcome *currentOutcome() const;

    /// In place of the verdict.
    void showMessage(const QString &text);

signals:
    void placeChosen(const edip::SourceLocation &place);

private:
    void showCurrent();

    Actions m_actions;
    QListWidget *m_list;
    QLabel *m_verdict;
    PictureView *m_expected;
    PictureView *m_actual;
    PictureView *m_difference;
    QStringList m_paths;
    std::vector<TestOutcome> m_outcomes;
};

} // namespace edip
