#include "preview/canvas/ObjectList.h"

#include <QScopedValueRollback>

namespace edip {

ObjectList::ObjectList(Sheet &sheet, QWidget *parent)
    : QListWidget(parent)
    , m_sheet(sheet)
{
    setAccessibleName(tr("Objects"));
    setSelectionMode(ExtendedSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setUniformItemSizes(true);
    connect(&sheet, &Sheet::changed, this, &ObjectList::showSheet);
    connect(this, &QListWidget::itemSelectionChanged, this, &ObjectList::passSelectionOn);
}

void ObjectList::showSheet()
{
    if (m_isBusy)
        return;
    const QScopedValueRollback busy(m_isBusy, true);
    const SharedScene &scene = m_sheet.scene();
    const std::span objects = scene ? std::span(scene->objects()) : std::span<const SceneObject>();
    if (std::exchange(m_shownScene, scene) != scene) {
        while (count() > std::ssize(objects))
            delete item(count() - 1);
        while (count() < std::ssize(objects))
            addItem(QString());
    }
    for (int row = 0; row < count(); ++row) {
        const SceneObject &object = objects[objects.size() - 1 - row];
        const ObjectKey &macro = scene->mainStep(object).ref.macro;
        QStringList remarks;
        remarks.append(macro != scene->macro()
                           ? scene->design().nameOf(macro)
                           : tr("line %1").arg(scene->mainStep(object).source->location.line));
        if (!object.lock.isEmpty())
            remarks.append(tr("locked"));
        if (object.isWiped)
            remarks.append(tr("cleared"));
        if (!object.bounds.intersects(scene->picture().bounds()))
            remarks.append(tr("off the screen"));
        item(row)->setText(scene->titleOf(object) + " – " + remarks.join(", "));
        if (item(row)->isSelected() != m_sheet.isSelected(object))
            item(row)->setSelected(m_sheet.isSelected(object));
    }
    if (!selectedItems().isEmpty())
        scrollToItem(selectedItems().back());
}

void ObjectList::passSelectionOn()
{
    if (m_isBusy)
        return;
    const QScopedValueRollback busy(m_isBusy, true);
    Objects objects;
    for (const QListWidgetItem *selected : selectedItems())
        objects.push_back(&m_shownScene->objects().at(count() - 1 - row(selected)));
    m_sheet.select(objects);
}

} // namespace edip
