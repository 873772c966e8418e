#include "studio/window/Workspace.h"

#include "device/Tr.h"
#include "preview/simulator/Simulator.h"
#include "studio/project/Project.h"
#include "widgets/Icons.h"

#include <QAction>
#include <QMainWindow>
#include <QStatusBar>

namespace edip {

QAction *Workspace::addAction(ActionId id, const QString &text, const QKeySequence &shortcut,
                              std::function<void()> perform) const
{
    QAction *action =
        window.addAction(lineIcon(objectNameOf(id)), text, shortcut, std::move(perform));
    if (!shortcut.isEmpty())
        action->setToolTip(action->toolTip() + " (" + shortcut.toString(QKeySequence::NativeText)
                           + ')');
    adopt(id, *action);
    return action;
}

QAction *Workspace::addToggle(ActionId id, const QString &text) const
{
    QAction *action = addAction(id, text, {}, [] {});
    action->setCheckable(true);
    return action;
}

void Workspace::adopt(ActionId id, QAction &action) const
{
    action.setObjectName(objectNameOf(id));
    registry.actions[id] = &action;
}

Dock *Workspace::addDock(DockId id, const QString &title, QWidget *contents) const
{
    Dock *dock = addLazyDock(id, title, {});
    dock->setWidget(contents);
    return dock;
}

Dock *Workspace::addLazyDock(DockId id, const QString &title, Dock::Maker make) const
{
    auto *dock = new Dock(title, std::move(make), &window);
    dock->setObjectName(objectNameOf(id));
    dock->toggleViewAction()->setObjectName(objectNameOf(id) + "Dock");
    dock->toggleViewAction()->setIcon(lineIcon(objectNameOf(id)));
    registry.docks[id] = dock;
    return dock;
}

QList<QAction *> Workspace::actions(std::initializer_list<ActionId> ids) const
{
    QList<QAction *> found;
    for (const ActionId id : ids)
        found.append(action(id));
    return found;
}

void Workspace::showDock(DockId id) const
{
    dock(id)->show();
    dock(id)->raise();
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
