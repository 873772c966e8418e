#include "widgets/ToolWidgets.h"

#include "device/Tr.h"
#include "widgets/Icons.h"
#include "widgets/Layouts.h"

#include <QComboBox>
#include <QLabel>
#include <QToolBar>
#include <QToolButton>

namespace edip {

QComboBox *addChooser(QToolBar &bar, const QString &name, const QString &title)
{
    auto *box = named(new QComboBox, name, title);
    box->setToolTip(title);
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
    auto *label = named(new QLabel, name);
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label->setContentsMargins(6, 2, 6, 2);
    return label;
}

QLabel *makeTextLabel(const QString &name, const QString &text)
{
    auto *label = named(new QLabel(text), name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

void layOutWithToolBar(QWidget &panel, QToolBar *bar, QWidget *body)
{
    bar->setIconSize({16, 16});
    QBoxLayout *column = columnOf({bar, {body, 1}}, &panel);
    column->setContentsMargins({});
    column->setSpacing(0);
}

void FillGauge::setCaptions(const QStringList &captions)
{
    m_captions = captions;
    setToolTip(captions.value(0));
    setAccessibleDescription(captions.value(0));
    update();
}

QString FillGauge::text() const
{
    constexpr int Margins = 10;
    for (const QString &caption : m_captions) {
        if (fontMetrics().horizontalAdvance(caption) + Margins <= width())
            return caption;
    }
    return QProgressBar::text();
}

} // namespace edip
