#pragma once

#include "studio/window/Workspace.h"

#include <QObject>

namespace edip {

class DebuggerPanel;
class SimulatorPanel;

/// Ties the editor's breakpoints and marks to the built-in display, and gives it its steps.
class Debugger : public QObject
{
    Q_OBJECT

public:
    Debugger(const Workspace &workspace, SimulatorPanel &display);

private:
    DebuggerPanel *makePanel();
    void addSteps();
    void addPicking(SimulatorPanel &display);
    void passBreakpointsOn();
    void showHold();

    Workspace m_workspace;
    LazyPanel<DebuggerPanel> m_panel;
};

} // namespace edip
