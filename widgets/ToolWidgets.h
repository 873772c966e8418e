#pragma once

#include <QString>

#include <vector>

class QComboBox;
class QLabel;
class QMenu;
class QToolBar;
class QWidget;

namespace edip {

// Small widgets for docks and dialogs.

/// Tests find a widget by its `name`, and screen readers say its `title`.
template <typename Widget>
Widget *named(Widget *widget, const QString &name, const QString &title = {})
{
    widget->setObjectName(name);
    widget->setAccessibleName(title);
    return widget;
}

/// The title is its tool tip and its accessible name. It fits the items that it is first shown
/// with.
QComboBox *addChooser(QToolBar &bar, const QString &name, const QString &title);

/// A button that opens the menu.
void addMenuButton(QToolBar &bar, const QString &name, const QString &title, QMenu *menu);

/// Lists the pages after the first `fixedItems`, and keeps the choice if it is among them. Each
/// item's data is its page. Enabled only if there are several.
void showPages(QComboBox &box, const std::vector<int> &pages, int fixedItems = 0);

/// For text that may come from the user, and that must not widen its dock.
QLabel *makePlainLabel(const QString &name);

/// For text that may come from the user, and that wraps.
QLabel *makeTextLabel(const QString &name = {}, const QString &text = {});

/// Fills the panel with the tool bar above the body.
void layOutWithToolBar(QWidget &panel, QToolBar *bar, QWidget *body);

} // namespace edip
