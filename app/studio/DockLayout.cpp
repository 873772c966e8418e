#include "studio/DockLayout.h"

#include <QApplication>
#include <QDockWidget>
#include <QTabBar>

namespace edip {
namespace {

// Of the window's width.
constexpr int UsualPercent = 42;
constexpr int WidePercent = 74;

/// Each lies in one place, with the first on top.
QList<QStringList> dockStacks()
{
    return {{"display", "canvas", "map"},
            {"problems", "assets", "debugger", "tests", "monitor", "results"}};
}

} // namespace

void arrangeDocks(QMainWindow &window)
{
    const auto dock = [&window](const QString &name) {
        return window.findChild<QDockWidget *>(name);
    };
    for (QDockWidget *each : window.findChildren<QDockWidget *>())
        each->setFloating(false);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window.addDockWidget(Qt::RightDockWidgetArea, dock("display"));
    window.addDockWidget(Qt::RightDockWidgetArea, dock("mirror"), Qt::Horizontal);
    window.addDockWidget(Qt::BottomDockWidgetArea, dock("problems"));
    for (const QStringList &names : dockStacks()) {
        for (const QString &name : names) {
            if (name != names.front())
                window.tabifyDockWidget(dock(names.front()), dock(name));
            dock(name)->setHidden(name == "results");
        }
        dock(names.front())->raise();
    }
    dock("mirror")->hide();
    window.resizeDocks({dock("problems")}, {11 * window.fontMetrics().lineSpacing()}, Qt::Vertical);
    window.resizeDocks({dock("display")}, {window.width() * UsualPercent / 100}, Qt::Horizontal);
}

void widenForLargeDocks(QMainWindow &window)
{
    auto *display = window.findChild<QDockWidget *>("display");
    const auto narrowWidth = std::make_shared<std::optional<int>>(); // While it is wide.
    for (const char *name : {"display", "canvas", "map"}) {
        auto *dock = window.findChild<QDockWidget *>(name);
        const auto resize = [=, &window] {
            const bool wantsWide = dock != display;
            const bool isStacked = !wantsWide || window.tabifiedDockWidgets(dock).contains(display);
            if (dock->visibleRegion().isEmpty() || !isStacked
                || narrowWidth->has_value() == wantsWide)
                return;
            const int width = wantsWide
                                  ? std::max(dock->width(), window.width() * WidePercent / 100)
                                  : **narrowWidth;
            *narrowWidth = wantsWide ? std::optional(std::min(dock->width(), window.width() / 2))
                                     : std::nullopt;
            window.resizeDocks({dock}, {width}, Qt::Horizontal);
            for (QTabBar *tabs : window.findChildren<QTabBar *>(Qt::FindDirectChildrenOnly)) {
                tabs->setElideMode(Qt::ElideNone);
                tabs->setUsesScrollButtons(true);
            }
        };
        QObject::connect(dock, &QDockWidget::visibilityChanged, &window, resize,
                         Qt::QueuedConnection);
    }
}

void stackUnknownDocks(QMainWindow &window, const QByteArray &layout)
{
    for (const QStringList &names : dockStacks()) {
        auto *first = window.findChild<QDockWidget *>(names.front());
        for (const QString &name : names.sliced(1)) {
            QByteArray stored;
            QDataStream stream(&stored, QIODevice::WriteOnly);
            stream << name;
            if (!layout.isEmpty() && !layout.contains(stored)) {
                window.tabifyDockWidget(first, window.findChild<QDockWidget *>(name));
                first->raise();
            }
        }
    }
}

void focusNextPanel(QMainWindow &window, QWidget &editor)
{
    QList<QDockWidget *> docks = window.findChildren<QDockWidget *>();
    docks.removeIf([](const QDockWidget *dock) { return dock->isHidden(); });
    std::ranges::sort(docks, {}, &QObject::objectName); // Raising one changes their order.
    const auto current = std::ranges::find_if(docks, [](const QDockWidget *dock) {
        return dock->isAncestorOf(QApplication::focusWidget());
    });
    for (auto dock = current == docks.end() ? docks.begin() : current + 1; dock != docks.end();
         ++dock) {
        const QWidgetList widgets = (*dock)->widget()->findChildren<QWidget *>()
                                    << (*dock)->widget();
        for (QWidget *widget : widgets) {
            if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->isEnabled()
                && widget->isVisibleTo(*dock)) {
                (*dock)->raise();
                widget->activateWindow();
                widget->setFocus(Qt::TabFocusReason);
                return;
            }
        }
    }
    editor.activateWindow();
    editor.setFocus();
}

} // namespace edip
