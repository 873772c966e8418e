#pragma once

#include "canvas/properties/Field.h"

#include <QWidget>

class QListWidget;

namespace edip {

/// Edits a Field::Kind::List: its rows are typed over, and buttons add, remove and move them.
class ListEditor : public QWidget
{
    Q_OBJECT

public:
    explicit ListEditor(QWidget *parent = nullptr);

    /// Does nothing while a row is being typed.
    void showItems(const ListItems &items);

signals:
    void edited(const edip::ListItems &items);

private:
    void addRow();
    void removeRow();
    void moveRow(int distance);
    void report();

    QListWidget *m_list;
    ListItems m_shown;
};

} // namespace edip
