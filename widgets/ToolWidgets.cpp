#include "widgets/ToolWidgets.h"

#include "device/Tr.h"
#include "widgets/Icons.h"

#include <QComboBox>
#include <QLabel>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace edip {

QComboBox *addChooser(QToolBar &bar, const QString &name, const QString &title)
{
    auto *box = new QComboBox;
    box->setObjectName(name);
    box->setToolTip(title);
    box->setAccessibleName(title);
    bar.addWidget(box);
    return box;
}

void addMenuButton(QToolBar &bar, const QString &name, const QString &title, QMenu *menu)
{
    auto *button = new QToolButton;
    button->setIcon(lineIcon(name));
    button->setText(title);
    button->setToolTip(title);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    bar.addWidget(button);
}

void showPages(QComboBox &box, const std::vector<int> &pages, int fixedItems)
{
    const auto titleOf = [](int page) { return Tr::tr("Page %1").arg(page); };
    box.setEnabled(pages.size() > 1);
    QStringList shown;
    for (int index = fixedItems; index < box.count(); ++index)
        shown.append(box.itemText(index));
    if (std::ranges::equal(shown, pages, {}, {}, titleOf))
        return; // New items would have the whole window laid out again.

    box.setSizeAdjustPolicy(QComboBox::AdjustToContents);
    const QVariant chosen = box.currentData();
    while (box.count() > fixedItems)
        box.removeItem(fixedItems);
    for (const int page : pages)
        box.addItem(titleOf(page), page);
    box.setCurrentIndex(std::max(box.findData(chosen), 0));
}

QLabel *makePlainLabel(const QString &name)
{
    auto *label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label->setContentsMargins(6, 2, 6, 2);
    return label;
}

void layOutWithToolBar(QWidget &panel, QToolBar *bar, QWidget *body)
{
    auto *column = new QVBoxLayout(&panel);
    column->setContentsMargins({});
    column->setSpacing(0);
    bar->setIconSize({16, 16});
    column->addWidget(bar);
    column->addWidget(body, 1);
}

} // namespace edip
