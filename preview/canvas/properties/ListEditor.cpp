#include "preview/canvas/properties/ListEditor.h"

#include "widgets/Icons.h"
#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QListWidget>
#include <QToolButton>

namespace edip {
namespace {

constexpr int OldPlaceRole = Qt::UserRole;

QListWidgetItem *makeEditableRow()
{
    auto *row = new QListWidgetItem;
    row->setFlags(row->flags() | Qt::ItemIsEditable);
    return row;
}

} // namespace

ListEditor::ListEditor(QWidget *parent)
    : QWidget(parent)
    , m_list(named(new QListWidget, "listRows", tr("Items")))
{
    constexpr int RowsInSight = 6;
    m_list->setFixedHeight(RowsInSight * (fontMetrics().height() + 4));
    m_list->setEditTriggers(QListWidget::DoubleClicked | QListWidget::SelectedClicked
                            | QListWidget::EditKeyPressed | QListWidget::AnyKeyPressed);
    connect(m_list->itemDelegate(), &QAbstractItemDelegate::closeEditor, this, &ListEditor::report);
    setFocusProxy(m_list);

    const auto button = [this](const char *name, const char *icon, const QString &title,
                               const std::function<void()> &perform) {
        auto *made = named(new QToolButton, name, title);
        made->setIcon(lineIcon(icon));
        made->setToolTip(title);
        made->setAutoRaise(true);
        connect(made, &QToolButton::clicked, this, [this, perform] {
            m_list->setFocus(); // Finishes a row that is being typed.
            perform();
        });
        return made;
    };
    QBoxLayout *buttons = columnOf(
        {button("addRow", "plus", tr("Add an item"), [this] { addRow(); }),
         button("removeRow", "cross", tr("Remove the item"), [this] { removeRow(); }),
         button("rowUp", "shiftUp", tr("Move the item up"), [this] { moveRow(-1); }),
         button("rowDown", "shiftDown", tr("Move the item down"), [this] { moveRow(1); }), Spacer});
    buttons->setSpacing(0);
    rowOf({{m_list, 1}, buttons}, this)->setContentsMargins({});
}

void ListEditor::showItems(const ListItems &items)
{
    if (m_list->isPersistentEditorOpen(m_list->currentItem()))
        return;
    m_shown = items;
    while (m_list->count() > std::ssize(items))
        delete m_list->item(m_list->count() - 1);
    for (int row = 0; row < std::ssize(items); ++row) {
        if (row == m_list->count())
            m_list->addItem(makeEditableRow());
        m_list->item(row)->setText(items[row].text);
        m_list->item(row)->setData(OldPlaceRole, row);
    }
}

/// At the end, so that the other items keep their codes. It is reported once it has its words.
void ListEditor::addRow()
{
    QListWidgetItem *row = makeEditableRow();
    m_list->addItem(row);
    m_list->setCurrentItem(row);
    m_list->editItem(row);
}

void ListEditor::removeRow()
{
    delete m_list->currentItem();
    report();
}

void ListEditor::moveRow(int distance)
{
    const int from = m_list->currentRow();
    const int to = from + distance;
    if (from < 0 || to < 0 || to >= m_list->count())
        return;
    m_list->insertItem(to, m_list->takeItem(from));
    m_list->setCurrentRow(to);
    report();
}

/// A new row that has been left empty is dropped.
void ListEditor::report()
{
    ListItems items;
    QStringList texts;
    for (int row = 0; row < m_list->count(); ++row) {
        const QString text = m_list->item(row)->text();
        const QVariant place = m_list->item(row)->data(OldPlaceRole);
        if (!place.isValid() && text.isEmpty())
            continue;
        items.push_back({text, place.isValid() ? std::optional(place.toInt()) : std::nullopt});
        texts.append(text);
    }
    const bool hasChanged = items != m_shown;

    // The next edit starts from this one, even if it comes before the new build.
    showItems(listItemsOf(texts));
    if (hasChanged)
        emit edited(items);
}

} // namespace edip
