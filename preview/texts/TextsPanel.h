#pragma once

#include "texts/editing/TextEditing.h"

#include <QWidget>

class QLabel;

namespace edip {

class TextsModel;
class TextsView;

/// The table of texts below its tool bar, with a count of what is left to do.
class TextsPanel : public QWidget
{
    Q_OBJECT

public:
    explicit TextsPanel(const QList<QAction *> &actions, QWidget *parent = nullptr);

    /// While a cell is being edited it waits, so that no row moves from under it.
    void showDesign(const SharedDesign &design);

    /// What these changes come to in the design's source.
    Result<TableChange> editsFor(const Design &design,
                                 const std::vector<CellChange> &changes) const;

    /// In place of the count, until the next build.
    void showProblem(const QString &text);

    /// Puts the focus on the first text of the last language.
    void startOnLastLanguage();

signals:
    void changesRequested(const std::vector<edip::CellChange> &changes);
    void lineChosen(const edip::SourceLocation &location);

private:
    void sendChanges();
    void showWaitingDesign();
    void goToNextMark();

    TextsModel *m_model;
    TextsView *m_view;
    QLabel *m_status;
    std::optional<SharedDesign> m_waiting;
    std::vector<CellChange> m_unsent;
};

} // namespace edip
