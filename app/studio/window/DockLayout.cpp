#include "studio/window/DockLayout.h"

#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"

#include <QApplication>
#include <QDataStream>
#include <QDockWidget>
#include <QIODevice>
#include <QLayout>
#include <QMainWindow>
#include <QTabBar>

namespace edip {
namespace {

// Of the window's width.
constexpr int UsualPercent = 42;
constexpr int WidePercent = 74;

/// Docks that lie in one place.
struct DockStack {
    DockId top;
    QList<DockId> others;
};

QList<DockStack> dockStacks()
{
    using enum DockId;
    return {{Display, {Canvas, Map, Texts, Mirror}},
            {Problems, {Values, Assets, Debugger, Tests, Monitor, Results}}};
}

/// Qt makes the stacks' tab bars as it needs them, and would cut their titles short.
void keepTabTitlesWhole(QMainWindow &window)
{
    for (QTabBar *tabs : window.findChildren<QTabBar *>(Qt::FindDirectChildrenOnly)) {
        tabs->setElideMode(Qt::ElideNone);
        tabs->setUsesScrollButtons(true);
    }
}

bool isNamedIn(const QByteArray &layout, DockId id)
{
    QByteArray stored;
    QDataStream stream(&stored, QIODevice::WriteOnly);
    stream << objectNameOf(id);
    return layout.contains(stored);
}

} // namespace

void arrangeDocks(const Workspace &workspace)
{
    QMainWindow &window = workspace.window;
    QDockWidget *display = workspace.dock(DockId::Display);
    QDockWidget *problems = workspace.dock(DockId::Problems);

    // The window would grow to hold the docks that are not stacked yet.
    window.layout()->setEnabled(false);
    for (const auto &[id, dock] : workspace.registry.docks)
        dock->setFloating(false);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window.addDockWidget(Qt::RightDockWidgetArea, display);
    window.addDockWidget(Qt::BottomDockWidgetArea, problems);
    for (const DockStack &stack : dockStacks()) {
        QDockWidget *top = workspace.dock(stack.top);
        top->show();
        for (const DockId id : stack.others) {
            window.tabifyDockWidget(top, workspace.dock(id));
            workspace.dock(id)->setHidden(id == DockId::Results || id == DockId::Mirror);
        }
        top->raise();
    }
    window.layout()->setEnabled(true);
    window.resizeDocks({problems}, {11 * window.fontMetrics().lineSpacing()}, Qt::Vertical);
    window.resizeDocks({display}, {window.width() * UsualPercent / 100}, Qt::Horizontal);
}

void widenForLargeDocks(const Workspace &workspace)
{
    QMainWindow &window = workspace.window;
    QDockWidget *display = workspace.dock(DockId::Display);
    const auto narrowWidth = std::make_shared<std::optional<int>>(); // While it is wide.
    for (const DockId id :
         {DockId::Display, DockId::Canvas, DockId::Map, DockId::Texts, DockId::Mirror}) {
        QDockWidget *dock = workspace.dock(id);
        const auto resize = [=, &window] {
            const bool wantsWide = dock != display;
            const bool isStacked = !wantsWide || window.tabifiedDockWidgets(dock).contains(display);
            if (dock->visibleRegion().isEmpty() || !isStacked || window.centralWidget()->isHidden()
                || narrowWidth->has_value() == wantsWide)
                return;
            const int width = wantsWide
                                  ? std::max(dock->width(), window.width() * WidePercent / 100)
                                  : **narrowWidth;
            *narrowWidth = wantsWide ? std::optional(std::min(dock->width(), window.width() / 2))
                                     : std::nullopt;
            window.resizeDocks({dock}, {width}, Qt::Horizontal);
            keepTabTitlesWhole(window);
        };
        QObject::connect(dock, &QDockWidget::visibilityChanged, &window, resize,
                         Qt::QueuedConnection);
    }
}

void stackUnknownDocks(const Workspace &workspace, const QByteArray &layout)
{
    if (layout.isEmpty())
        return;
    for (const DockStack &stack : dockStacks()) {
        QDockWidget *top = workspace.dock(stack.top);
        for (const DockId id : stack.others) {
            if (!isNamedIn(layout, id)) {
                workspace.window.tabifyDockWidget(top, workspace.dock(id));
                top->raise();
            }
        }
    }
}

void focusNextPanel(const Workspace &workspace)
{
    QList<Dock *> docks = workspace.window.findChildren<Dock *>();
    docks.removeIf([](const QDockWidget *dock) { return dock->isHidden(); });
    std::ranges::sort(docks, {}, &QObject::objectName); // Raising one changes their order.
    const auto current = std::ranges::find_if(docks, [](const QDockWidget *dock) {
        return dock->isAncestorOf(QApplication::focusWidget());
    });
    for (auto dock = current == docks.end() ? docks.begin() : current + 1; dock != docks.end();
         ++dock) {
        QWidget &contents = (*dock)->contents();
        const QWidgetList widgets = contents.findChildren<QWidget *>() << &contents;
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
    SourceEditor &editor = *workspace.tabs.currentEditor();
    editor.activateWindow();
    editor.setFocus();
}

} // namespace edip
