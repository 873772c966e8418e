#pragma once

#include "studio/link/DisplayLink.h"
#include "studio/window/Workspace.h"

class QAction;

namespace edip {

class PortChooser;

/// The chosen display, and whether the window stays connected to it. Only the user connects:
/// opening a project or choosing another port disconnects.
class LiveConnection : public QObject
{
    Q_OBJECT

public:
    explicit LiveConnection(const Workspace &workspace);

    DisplayLink &link() { return m_link; }
    PortChooser &chooser() const { return *m_chooser; }
    QAction *connectAction() const { return m_connectAction; }

    /// None for the built-in display.
    Result<std::optional<ConnectionTarget>> chosenTarget() const;
    /// The real display that the user has chosen. Says so if there is none.
    std::optional<ConnectionTarget> realTarget() const;

    const std::optional<ConnectionTarget> &connectedTarget() const { return m_target; }

    /// Connects, if the user has chosen a real display; none otherwise.
    std::optional<ConnectionTarget> connectIfReal();

private:
    void setConnected(bool isConnected);

    Workspace m_workspace;
    PortChooser *m_chooser;
    QAction *m_connectAction;
    std::optional<ConnectionTarget> m_target;
    DisplayLink m_link;
};

} // namespace edip
