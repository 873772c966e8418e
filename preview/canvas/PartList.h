#pragma once

#include "preview/canvas/Sheet.h"

#include <QListWidget>

namespace edip {

/// The project's parts, to drag to the canvas or to activate. Hidden while there are none.
class PartList : public QListWidget
{
    Q_OBJECT

public:
    explicit PartList(Sheet &sheet);

protected:
    QMimeData *mimeData(const QList<QListWidgetItem *> &items) const override;

private:
    void showSheet();

    Sheet &m_sheet;
    SharedDesign m_shownDesign;
    std::vector<ObjectKey> m_parts; ///< As listed.
};

} // namespace edip
