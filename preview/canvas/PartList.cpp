#include "preview/canvas/PartList.h"

#include "canvas/properties/ShownNames.h"
#include "canvas/screens/Parts.h"
#include "preview/canvas/CanvasView.h"
#include "widgets/Icons.h"

#include <QMimeData>

namespace edip {

PartList::PartList(Sheet &sheet)
    : m_sheet(sheet)
{
    setObjectName("partList");
    setAccessibleName(tr("Parts"));
    setToolTip(tr("Drag a part to the screen, or double-click it"));
    setDragDropMode(DragOnly);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    hide();
    connect(&sheet, &Sheet::changed, this, &PartList::showSheet);
    connect(this, &QListWidget::itemActivated, this, [this](const QListWidgetItem *item) {
        m_sheet.propose(
            forScene(placePart, ObjectKey{ObjectKind::Macro, item->data(Qt::UserRole).toInt()}));
    });
}

QMimeData *PartList::mimeData(const QList<QListWidgetItem *> &items) const
{
    auto *data = new QMimeData;
    data->setData(CanvasView::PartType, items.front()->data(Qt::UserRole).toByteArray());
    return data;
}

void PartList::showSheet()
{
    constexpr int MostRows = 5;
    const SharedDesign design = m_sheet.scene() ? m_sheet.scene()->sharedDesign() : nullptr;
    if (std::exchange(m_shownDesign, design) == design)
        return;
    clear();
    for (const ObjectKey &part : design ? design->parts() : std::vector<ObjectKey>())
        (new QListWidgetItem(lineIcon("makePart"), shownNameOf(*design, part), this))
            ->setData(Qt::UserRole, part.number);
    setFixedHeight(std::min(count(), MostRows) * std::max(sizeHintForRow(0), 0) + 2 * frameWidth()
                   + 2);
    setVisible(count() > 0);
}

} // namespace edip
