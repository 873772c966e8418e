#pragma once

#include "studio/window/Dock.h"
#include "studio/window/Ids.h"

#include <QKeySequence>
#include <QPoint>

#include <functional>
#include <map>

class QAction;
class QMainWindow;
class QSettings;
class QWidget;

namespace edip {

class ActivityBar;
class EditorTabs;
class Project;
class Simulator;

/// What the features have added to the window.
struct Registry {
    std::map<ActionId, QAction *> actions;
    std::map<DockId, Dock *> docks;
};

/// The parts of the window that every feature works with. They outlive the features.
///
/// A feature adds its actions and docks under their ids; Menus.cpp and DockLayout.cpp place them.
struct Workspace {
    QMainWindow &window;
    QSettings &settings;
    EditorTabs &tabs;
    Project &project;
    Simulator &simulator;
    ActivityBar &activity;
    Registry &registry;

    /// It gets the icon of its name, if there is one.
    QAction *addAction(ActionId id, const QString &text, const QKeySequence &shortcut,
                       std::function<void()> perform) const;

    /// One that is on or off.
    QAction *addToggle(ActionId id, const QString &text) const;

    /// For one of another kind, such as a submenu's.
    void adopt(ActionId id, QAction &action) const;

    Dock *addDock(DockId id, const QString &title, QWidget *contents) const;
    Dock *addLazyDock(DockId id, const QString &title, Dock::Maker make) const;

    // It must have been added.
    QAction *action(ActionId id) const { return registry.actions.at(id); }
    QList<QAction *> actions(std::initializer_list<ActionId> ids) const;
    Dock *dock(DockId id) const { return registry.docks.at(id); }
    void showDock(DockId id) const;

    /// To the line that drew this pixel of the built-in display's graphics layer.
    void goToOrigin(QPoint pixel) const;

    /// For a few seconds, in the status line.
    void mention(const QString &text) const;
};

} // namespace edip
