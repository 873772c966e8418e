#include "widgets/Layouts.h"

namespace edip {
namespace {

QBoxLayout *filledWith(QBoxLayout *box, std::initializer_list<BoxItem> items)
{
    for (const BoxItem &item : items) {
        if (item.widget)
            box->addWidget(item.widget, item.stretch);
        else if (item.layout)
            box->addLayout(item.layout, item.stretch);
        else
            box->addStretch();
    }
    return box;
}

} // namespace

QBoxLayout *rowOf(std::initializer_list<BoxItem> items, QWidget *parent)
{
    return filledWith(new QHBoxLayout(parent), items);
}

QBoxLayout *columnOf(std::initializer_list<BoxItem> items, QWidget *parent)
{
    return filledWith(new QVBoxLayout(parent), items);
}

QScrollArea *scrollerAround(QWidget *contents)
{
    auto *scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setWidget(contents);
    return scroller;
}

} // namespace edip
