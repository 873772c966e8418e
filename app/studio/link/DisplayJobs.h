#pragma once

#include "link/burn/Burn.h"
#include "session/readback/Sketchpad.h"
#include "studio/link/LiveConnection.h"

namespace edip {

/// The long jobs on a display, such as a burn or a check. One runs at a time, and the activity bar
/// shows how it goes.
class DisplayJobs : public QObject
{
    Q_OBJECT

public:
    enum class Ending { Success, Doubt, Failure };

    DisplayJobs(const Workspace &workspace, LiveConnection &connection);

    /// The action is off while a job runs.
    QAction *addAction(ActionId id, const QString &text, const QKeySequence &shortcut,
                       std::function<void()> perform);

    std::optional<ConnectionTarget> realTarget() const { return m_connection.realTarget(); }

    bool isBusy() const { return m_isBusy; }

    /// False if another job runs. Otherwise end() must follow.
    bool begin();
    void end(Ending ending, const QString &message);

    DisplayLink &link() const { return m_connection.link(); }

    // Any thread may ask this, and call the listeners.
    bool isCancelled() const { return m_isCancelled; }
    BurnListener burnListener();
    StepListener stepListener(const QString &message);

signals:
    void busyChanged(bool isBusy);

private:
    void setBusy(bool isBusy);

    Workspace m_workspace;
    LiveConnection &m_connection;
    QList<QAction *> m_actions;
    bool m_isBusy = false;
    std::atomic<bool> m_isCancelled = false;
};

} // namespace edip
