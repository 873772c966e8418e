#pragma once

#include "preview/simulator/Speaker.h"
#include "studio/window/Workspace.h"

namespace edip {

class SimulatorPanel;

/// The tool bar of the built-in display: restarts, time, page, look, sound and screenshots.
class SimulatorControls : public QObject
{
    Q_OBJECT

public:
    SimulatorControls(const Workspace &workspace, SimulatorPanel &panel);

private:
    void addStarts();
    void addTime();
    void addPages();
    void addSound();
    void addScreenshots();
    void addLooks();
    void saveScreenshot();

    Workspace m_workspace;
    SimulatorPanel &m_panel;
    Speaker m_speaker;
};

} // namespace edip
