#include "preview/canvas/PartList.h"

#include "canvas/parts/Placings.h"
#include "canvas/properties/ShownNames.h"
#include "canvas/screens/Parts.h"
#include "preview/canvas/CanvasView.h"
#include "widgets/Icons.h"

#include <QAction>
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
        m_sheet.propose(forScene(placePart, m_parts.at(row(item)), std::nullopt));
    });
    QAction *remove = addAction(tr("De&lete"), QKeySequence::Delete, this, [this] {
        if (currentRow() >= 0 && m_parts.at(currentRow()).kind == ObjectKind::Placing)
            m_sheet.propose(forScene(removePart, m_parts.at(currentRow())));
    });
    remove->setShortcutContext(Qt::WidgetShortcut);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

QMimeData *PartList::mimeData(const QList<QListWidgetItem *> &items) const
{
    auto *data = new QMimeData;
    data->setData(CanvasView::PartType, CanvasView::partData(m_parts.at(row(items.front()))));
    return data;
}

void PartList::showSheet()
{
    constexpr int MostRows = 5;
    const SharedDesign design = m_sheet.scene() ? m_sheet.scene()->sharedDesign() : nullptr;
    if (std::exchange(m_shownDesign, design) == design)
        return;
    clear();
    m_parts = design ? design->firstPlacings() : std::vector<ObjectKey>();
    if (design)
        std::ranges::copy(design->parts(), std::back_inserter(m_parts));
    for (const ObjectKey &part : m_parts)
        new QListWidgetItem(lineIcon("makePart"), shownNameOf(*design, part), this);
    setFixedHeight(std::min(count(), MostRows) * std::max(sizeHintForRow(0), 0) + 2 * frameWidth()
                   + 2);
    setVisible(count() > 0);
}

} // namespace edip
