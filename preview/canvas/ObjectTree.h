#pragma once

#include "preview/canvas/Sheet.h"

#include <QTreeWidget>

namespace edip {

/// All objects of a sheet, topmost first and with those of a part below its placing, also the ones
/// that are covered or off the screen. Here they are hidden, locked, and dragged into another
/// order.
class ObjectTree : public QTreeWidget
{
    Q_OBJECT

public:
    enum Column { TitleColumn, VisibleColumn, LockedColumn };

    explicit ObjectTree(Sheet &sheet, QWidget *parent = nullptr);

protected:
    void dropEvent(QDropEvent *event) override;

private:
    const SceneObject &objectOf(const QTreeWidgetItem &item) const;
    void listObjects();
    void showSheet();
    void passSelectionOn();
    void toggle(const QTreeWidgetItem &item, int column);

    Sheet &m_sheet;
    SharedScene m_shownScene;
    std::vector<QTreeWidgetItem *> m_items;    ///< In the order of the objects.
    std::vector<std::optional<int>> m_parents; ///< For each, the place of its placing among them.
    bool m_isBusy = false;
};

} // namespace edip
