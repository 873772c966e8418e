#pragma once

#include <QTableView>

namespace edip {

class TextsModel;

/// The table of texts, with the keys of a spreadsheet: Return moves down, Delete empties the
/// selected cells, and a block of cells can be copied and pasted.
class TextsView : public QTableView
{
    Q_OBJECT

public:
    explicit TextsView(TextsModel &model, QWidget *parent = nullptr);

    void copy() const;
    void paste();
    void clearCells();
    void cut();

    bool isEditing() const { return state() == EditingState; }

signals:
    void editingEnded();

    /// Something that the user asked for cannot be done.
    void refused(const QString &reason);

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void moveDown();

    TextsModel &m_model;
};

} // namespace edip
