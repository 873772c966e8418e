#include "preview/canvas/ObjectTree.h"

#include "canvas/Restructure.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/properties/ShownNames.h"
#include "widgets/Icons.h"

#include <QDropEvent>
#include <QHeaderView>
#include <QScopedValueRollback>

namespace edip {

ObjectTree::ObjectTree(Sheet &sheet, QWidget *parent)
    : QTreeWidget(parent)
    , m_sheet(sheet)
{
    setAccessibleName(tr("Objects"));
    setColumnCount(3);
    setHeaderHidden(true);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(20);
    header()->setSectionResizeMode(TitleColumn, QHeaderView::Stretch);
    setColumnWidth(VisibleColumn, 22);
    setColumnWidth(LockedColumn, 22);
    setIndentation(14);
    setSelectionMode(ExtendedSelection);
    setUniformRowHeights(true);
    setDragDropMode(InternalMove);
    connect(&sheet, &Sheet::changed, this, &ObjectTree::showSheet);
    connect(this, &QTreeWidget::itemSelectionChanged, this, &ObjectTree::passSelectionOn);
    connect(this, &QTreeWidget::itemClicked, this,
            [this](const QTreeWidgetItem *item, int column) { toggle(*item, column); });
}

const SceneObject &ObjectTree::objectOf(const QTreeWidgetItem &item) const
{
    return m_shownScene->objects().at(std::ranges::find(m_items, &item) - m_items.begin());
}

/// The items stay while the objects nest as before, and so do the branches that are open.
void ObjectTree::listObjects()
{
    const std::span objects =
        m_shownScene ? std::span(m_shownScene->objects()) : std::span<const SceneObject>();
    std::vector<std::optional<int>> parents;
    std::map<int, int> placeOfStep;
    for (const SceneObject &object : objects) {
        placeOfStep[object.mainStep] = int(parents.size());
        parents.push_back(object.placing ? std::optional(placeOfStep[*object.placing])
                                         : std::nullopt);
    }
    if (std::exchange(m_parents, parents) != parents) {
        clear();
        m_items.clear();
        for (const std::optional<int> &parent : parents) {
            QTreeWidgetItem *item = m_items.emplace_back(new QTreeWidgetItem);
            item->setFlags(item->flags() & ~Qt::ItemIsDropEnabled);
            (parent ? m_items[*parent] : invisibleRootItem())->insertChild(0, item);
            if (parent)
                m_items[*parent]->setFlags(m_items[*parent]->flags() | Qt::ItemIsDropEnabled);
        }
    }

    for (std::size_t i = 0; i < objects.size(); ++i) {
        const Scene &scene = *m_shownScene;
        const SceneObject &object = objects[i];
        const ObjectKey &macro = scene.mainStep(object).ref.macro;
        QStringList remarks;
        if (macro != scene.macro() && macro.kind != ObjectKind::Placing)
            remarks.append(shownNameOf(scene.design(), macro));
        if (object.isWiped)
            remarks.append(tr("cleared"));
        if (!object.bounds.intersects(scene.picture().bounds()))
            remarks.append(tr("off the screen"));
        const std::vector<PaletteEntry> &entries = kindOf(object).facts.palette;
        m_items[i]->setIcon(TitleColumn,
                            lineIcon(entries.empty() ? "makePart" : entries.front().name));
        m_items[i]->setText(TitleColumn,
                            scene.titleOf(object)
                                + (remarks.isEmpty() ? QString() : " – " + remarks.join(", ")));
        m_items[i]->setToolTip(VisibleColumn, tr("Hide it on the canvas, or show it again"));
        m_items[i]->setToolTip(LockedColumn, tr("Lock it against the mouse, or unlock it"));
    }
}

void ObjectTree::showSheet()
{
    const QScopedValueRollback busy(m_isBusy, true);
    if (std::exchange(m_shownScene, m_sheet.scene()) != m_sheet.scene())
        listObjects();
    const Objects hidden = m_sheet.objects(Sheet::Aside::Hidden);
    const Objects locked = m_sheet.objects(Sheet::Aside::Locked);
    for (std::size_t i = 0; i < m_items.size(); ++i) {
        const SceneObject &object = m_shownScene->objects()[i];
        m_items[i]->setIcon(
            VisibleColumn,
            lineIcon(std::ranges::count(hidden, &object) > 0 ? "hidden" : "visible"));
        m_items[i]->setIcon(
            LockedColumn, lineIcon(std::ranges::count(locked, &object) > 0 || !object.lock.isEmpty()
                                       ? "locked"
                                       : "unlocked"));
        if (m_items[i]->isSelected() != m_sheet.isSelected(object))
            m_items[i]->setSelected(m_sheet.isSelected(object));
    }
    if (!selectedItems().isEmpty())
        scrollToItem(selectedItems().back());
}

void ObjectTree::passSelectionOn()
{
    if (m_isBusy || !m_shownScene)
        return;
    Objects objects;
    for (const QTreeWidgetItem *item : selectedItems())
        objects.push_back(&objectOf(*item));
    const SharedScene scene = m_shownScene; // Reaching into a part replaces it.
    if (std::ranges::all_of(objects,
                            [&scene](const SceneObject *each) { return scene->isInReach(*each); }))
        m_sheet.select(objects);
    else
        m_sheet.reach(*objects.back());
}

void ObjectTree::toggle(const QTreeWidgetItem &item, int column)
{
    if (column == TitleColumn)
        return;
    const Sheet::Aside aside =
        column == VisibleColumn ? Sheet::Aside::Hidden : Sheet::Aside::Locked;
    m_sheet.putAside(objectOf(item), aside,
                     std::ranges::count(m_sheet.objects(aside), &objectOf(item)) == 0);
}

/// The tree itself changes only with the source.
void ObjectTree::dropEvent(QDropEvent *event)
{
    const QPoint point = event->position().toPoint();
    const QTreeWidgetItem *target =
        itemAt(point) ? itemAt(point) : topLevelItem(topLevelItemCount() - 1);
    event->setDropAction(Qt::IgnoreAction);
    event->accept();
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
    if (!target)
        return;
    const Side side = point.y() > visualItemRect(target).center().y() ? Side::Below : Side::Above;
    m_sheet.propose([neighbour = objectOf(*target).id,
                     side](const Scene &scene, const Objects &objects) -> Result<Change> {
        const Objects beside = scene.objectsWith({neighbour});
        if (objects.size() != 1)
            return Failure{tr("the order changes for one object at a time")};
        return beside.empty() ? Change{}
                              : putBeside(scene, *objects.front(), *beside.front(), side);
    });
}

} // namespace edip
