#pragma once

#include <QBoxLayout>
#include <QScrollArea>

#include <initializer_list>

namespace edip {

/// A widget or a layout in a row or a column, with its share of the spare room.
struct BoxItem {
    BoxItem() = default;
    BoxItem(QWidget *contents, int share = 0)
        : widget(contents)
        , stretch(share)
    {}
    BoxItem(QLayout *contents, int share = 0)
        : layout(contents)
        , stretch(share)
    {}

    QWidget *widget = nullptr;
    QLayout *layout = nullptr;
    int stretch = 0;
};

/// Empty room that pushes its neighbours apart.
inline const BoxItem Spacer;

// With a parent, the result becomes its layout.
QBoxLayout *rowOf(std::initializer_list<BoxItem> items, QWidget *parent = nullptr);
QBoxLayout *columnOf(std::initializer_list<BoxItem> items, QWidget *parent = nullptr);

/// The contents fill it, and scroll where they need more room.
QScrollArea *scrollerAround(QWidget *contents);

} // namespace edip
