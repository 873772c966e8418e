#include "studio/DockLayout.h"

#include <QDockWidget>

namespace edip {

void arrangeDocks(QMainWindow &window)
{
    const auto dock = [&window](const char *name) { return window.findChild<QDockWidget *>(name); };
    const auto stack = [&](Qt::DockWidgetArea area, std::initializer_list<const char *> names) {
        QDockWidget *first = dock(*names.begin());
        for (const char *name : names) {
            dock(name)->setFloating(false);
            window.addDockWidget(area, dock(name));
            if (dock(name) != first)
                window.tabifyDockWidget(first, dock(name));
            dock(name)->show();
        }
    };
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    stack(Qt::RightDockWidgetArea, {"display"});
    window.addDockWidget(Qt::RightDockWidgetArea, dock("mirror"), Qt::Horizontal);
    stack(Qt::BottomDockWidgetArea, {"problems", "assets", "monitor", "results"});
    for (const char *name : {"mirror", "results"})
        dock(name)->hide();
    for (const char *name : {"display", "problems"})
        dock(name)->raise();
    window.resizeDocks({dock("problems")}, {11 * window.fontMetrics().lineSpacing()}, Qt::Vertical);
    window.resizeDocks({dock("display")}, {window.width() * 42 / 100}, Qt::Horizontal);
}

} // namespace edip
