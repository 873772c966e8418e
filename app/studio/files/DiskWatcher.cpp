#include "studio/files/DiskWatcher.h"

#include "compiler/sources/FileLocator.h"
#include "device/Tr.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"

#include <QApplication>
#include <QFileInfo>

namespace edip {

DiskWatcher::DiskWatcher(const Workspace &workspace)
    : m_workspace(workspace)
{
    m_settling.setSingleShot(true);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, &DiskWatcher::checkSoon);
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, &DiskWatcher::checkSoon);
    connect(&workspace.project, &Project::settled, this, &DiskWatcher::watchProject);
    connect(&m_settling, &QTimer::timeout, this, [this] {
        // A dialog may be about one of these files.
        if (QApplication::activeModalWidget()) {
            checkSoon();
            return;
        }
        m_watched.clear(); // A file that was replaced is no longer watched.
        watchProject();
        checkTabs();
        m_workspace.project.refresh();
    });
}

/// Programs save in several steps.
void DiskWatcher::checkSoon()
{
    constexpr std::chrono::milliseconds Pause{150};
    if (!m_settling.isActive())
        m_settling.start(Pause);
}

void DiskWatcher::checkTabs()
{
    QStringList deleted;
    for (const SourceEditor *editor : m_workspace.tabs.editors()) {
        if (editor->diskBytes() && !QFileInfo::exists(editor->path()))
            deleted.append(editor->displayName());
    }
    m_workspace.tabs.checkDisk();
    if (!deleted.isEmpty() && !m_workspace.activity.isRunning())
        m_workspace.activity.showDoubt(
            Tr::tr("No longer on the disk: %1. Its text is still here, and can be saved.")
                .arg(deleted.join(", ")));
}

void DiskWatcher::watchProject()
{
    QSet<QString> paths;
    for (const SourceEditor *editor : m_workspace.tabs.editors()) {
        if (!editor->path().isEmpty())
            paths << editor->path() << folderOf(editor->path()); // A missing file may appear.
    }
    for (const SourceNote &note : m_workspace.project.result().index.notes()) {
        if (note.kind == SourceNote::Kind::File)
            paths << note.text << folderOf(note.text);
    }
    // What a broken build does not find may come back.
    if (!m_workspace.project.result().upload) {
        for (const SourceNote &note : m_workspace.project.lastGoodResult()->index.notes()) {
            if (note.kind == SourceNote::Kind::File)
                paths << folderOf(note.text);
        }
    }
    paths.removeIf([](const QString &path) { return path.startsWith(':'); });
    if (paths == m_watched)
        return;
    m_watched = paths;
    if (const QStringList old = m_watcher.files() + m_watcher.directories(); !old.isEmpty())
        m_watcher.removePaths(old);
    if (!paths.isEmpty())
        m_watcher.addPaths(paths.values());

    // Something may have changed between reading it and watching it.
    if (std::exchange(m_checked, paths) != paths)
        checkSoon();
}

} // namespace edip
