#pragma once

#include "compiler/report/Diagnostic.h"
#include "studio/Workspace.h"

#include <QTimer>

class QLabel;
class QListWidget;
class QToolBar;

namespace edip {

class SimulatorPanel;
class StateView;

/// Breakpoints, stepping, the call stack and the state of the built-in display.
class Debugger : public QObject
{
    Q_OBJECT

public:
    Debugger(const Workspace &workspace, SimulatorPanel &panel);

private:
    void addSteps(QToolBar &bar);
    void passBreakpointsOn();
    void showHold();
    void showState();

    Workspace m_workspace;
    QListWidget *m_stack;
    StateView *m_state;
    QLabel *m_status;
    QAction *m_stepBack = nullptr;
    QAction *m_stepOut = nullptr;
    std::vector<SourceLocation> m_frames; ///< Innermost first.
    QTimer m_refreshing;
};

} // namespace edip
