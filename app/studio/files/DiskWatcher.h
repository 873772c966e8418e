#pragma once

#include "studio/window/Workspace.h"

#include <QFileSystemWatcher>
#include <QSet>
#include <QTimer>

namespace edip {

/// Notices when another program changes the project's sources or assets.
class DiskWatcher : public QObject
{
public:
    explicit DiskWatcher(const Workspace &workspace);

    /// For what a watcher cannot see, such as a network drive.
    void checkSoon();

private:
    void checkTabs();
    void watchProject();

    Workspace m_workspace;
    QFileSystemWatcher m_watcher;
    QSet<QString> m_watched;
    QSet<QString> m_checked;
    QTimer m_settling;
};

} // namespace edip
