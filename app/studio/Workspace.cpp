#include "studio/Workspace.h"

#include <QDockWidget>
#include <QMainWindow>

namespace edip {

QDockWidget *makeDock(const QString &name, const QString &title, QWidget *contents)
{
    auto *dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setWidget(contents);
    return dock;
}

QAction *addAction(const Workspace &workspace, const QString &name, const QString &text,
                   const QKeySequence &shortcut, std::function<void()> perform)
{
    QAction *action = workspace.window.addAction(text, shortcut, std::move(perform));
    action->setObjectName(name);
    return action;
}

} // namespace edip
