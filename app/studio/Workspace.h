#pragma once

#include <QKeySequence>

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
struct Workspace {
    QMainWindow &window;
    QSettings &settings;
    EditorTabs &tabs;
    Project &project;
    Simulator &simulator;
    ActivityBar &activity;
};

/// `name` is what the saved layout knows it by.
QDockWidget *makeDock(const QString &name, const QString &title, QWidget *contents);

/// An action of the window, which works whether or not it is in a menu.
QAction *addAction(const Workspace &workspace, const QString &name, const QString &text,
                   const QKeySequence &shortcut, std::function<void()> perform);

} // namespace edip
