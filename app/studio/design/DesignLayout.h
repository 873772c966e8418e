#pragma once

#include "studio/window/Workspace.h"

#include <QObject>

#include <optional>

class QToolBar;

namespace edip {

/// Gives the whole window to the canvas and the docks stacked with it, by putting the editor and
/// the other docks away. Whatever leads to a line of the source brings them back.
class DesignLayout : public QObject
{
    Q_OBJECT

public:
    explicit DesignLayout(const Workspace &workspace);

    /// Once all features have added their actions.
    void followSourceActions();

    /// Brings the canvas up, and gives it the focus.
    void showCanvas();

    /// Restores the window as it was.
    void leave();

    /// The first project that the next start opens gets the layout again, if it is in force now.
    void storeAndLeave();

private:
    void enter();
    void showSourceBeside();
    void moveActivityTo(QWidget &parent) const;

    Workspace m_workspace;
    bool m_isWantedAgain;
    QToolBar *m_activityHolder = nullptr;
    std::optional<QByteArray> m_earlierState; ///< While the layout is in force.
};

} // namespace edip
