#include "studio/Workspace.h"

#include "device/Tr.h"
#include "preview/simulator/Simulator.h"
#include "studio/Project.h"
#include "widgets/Icons.h"

#include <QAction>
#include <QDockWidget>
#include <QMainWindow>
#include <QStatusBar>

namespace edip {

QAction *Workspace::addAction(const QString &name, const QString &text,
                              const QKeySequence &shortcut, std::function<void()> perform) const
{
    QAction *action = window.addAction(lineIcon(name), text, shortcut, std::move(perform));
    action->setObjectName(name);
    if (!shortcut.isEmpty())
        action->setToolTip(action->toolTip() + " (" + shortcut.toString(QKeySequence::NativeText)
                           + ')');
    return action;
}

QDockWidget *Workspace::addDock(const QString &name, const QString &title, QWidget *contents) const
{
    auto *dock = new QDockWidget(title, &window);
    dock->setObjectName(name);
    dock->setWidget(contents);
    QAction *toggle = dock->toggleViewAction();
    toggle->setObjectName(name + "Dock");
    toggle->setIcon(lineIcon(name));
    QObject::connect(toggle, &QAction::triggered, dock, &QWidget::raise);
    return dock;
}

void Workspace::showDock(const QString &name) const
{
    auto *dock = window.findChild<QDockWidget *>(name);
    dock->show();
    dock->raise();
}

void Workspace::goToOrigin(QPoint pixel) const
{
    const std::optional<MacroPlace> place = simulator.timeline().origins().at(pixel);
    if (!place || !project.goToCommand(place->macro, place->offset))
        mention(
            Tr::tr("No line of this project has drawn at %1, %2.").arg(pixel.x()).arg(pixel.y()));
}

void Workspace::mention(const QString &text) const
{
    constexpr int Milliseconds = 5000;
    window.statusBar()->showMessage(text, Milliseconds);
}

} // namespace edip
