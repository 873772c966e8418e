#pragma once

#include <QKeySequence>
#include <QPoint>

#include <functional>

class QAction;
class QDockWidget;
class QMainWindow;
class QSettings;
class QWidget;

namespace edip {

class ActivityBar;
class EditorTabs;
class Project;
class Simulator;

/// The parts of the window that every feature works with. They outlive the features.
///
/// A feature adds its actions and docks under names; Menus.cpp and DockLayout.cpp place them.
struct Workspace {
    QMainWindow &window;
    QSettings &settings;
    EditorTabs &tabs;
    Project &project;
    Simulator &simulator;
    ActivityBar &activity;

    /// It gets the icon of the same name, if there is one.
    QAction *addAction(const QString &name, const QString &text, const QKeySequence &shortcut,
                       std::function<void()> perform) const;

    /// The action that shows it is named "<name>Dock".
    QDockWidget *addDock(const QString &name, const QString &title, QWidget *contents) const;

    void showDock(const QString &name) const;

    /// To the line that drew this pixel of the built-in display's graphics layer.
    void goToOrigin(QPoint pixel) const;

    /// For a few seconds, in the status line.
    void mention(const QString &text) const;
};

} // namespace edip
