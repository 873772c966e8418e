#pragma once

#include "preview/Simulator.h"
#include "studio/Project.h"
#include "studio/link/LiveLink.h"

#include <QMainWindow>

class QLabel;
class QSettings;

namespace edip {

class ActivityBar;
class HelpLabel;
class ProblemList;
class SimulatorPanel;

/// Puts editor, built-in display and burner side by side, and connects them.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// Starts with a small project that has no name yet.
    explicit MainWindow(QSettings &settings, QWidget *parent = nullptr);

    /// A .kmc file becomes the project, as does a decompiled upload file; any other opens beside
    /// it.
    void open(const QString &path);

protected:
    void closeEvent(QCloseEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    // In MainWindowMenus.cpp.
    void addFileMenu(QToolBar &toolBar);
    void addLibraryMenu(QMenu &fileMenu);
    void addEditMenu();
    void addDisplayMenu(QToolBar &toolBar);
    void addHelpMenu();

    void layOut();
    void connectParts();
    void startNewProject();
    void showCompiled(const CompileResult &result);
    void showCursorContext();
    void showTitle();

    QSettings &m_settings;
    EditorTabs *m_tabs;
    Project m_project;
    Simulator m_simulator;
    SimulatorPanel *m_panel;
    ProblemList *m_problems;
    ActivityBar *m_activity;
    HelpLabel *m_help;
    QLabel *m_position;
    QLabel *m_memory;
    Workspace m_workspace;
    LiveLink m_link;
};

} // namespace edip
