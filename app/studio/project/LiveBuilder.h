#pragma once

#include "compiler/Compiler.h"

#include <QThreadPool>

#include <functional>

namespace edip {

/// Everything that a build reads, as it is at one moment.
struct BuildRequest {
    QString mainFile;
    DiskFileSystem files;
    CompileOptions options;
};

/// Compiles in the background whenever the source changes, and drops results that are stale.
class LiveBuilder : public QObject
{
    Q_OBJECT

public:
    /// `snapshot` is called in this object's thread, just before each build.
    explicit LiveBuilder(std::function<BuildRequest()> snapshot, QObject *parent = nullptr);

    void schedule();
    /// The build that is due has been made already, and is delivered in its place unless another
    /// is scheduled first.
    void offer(SharedResult result) { m_offered = std::move(result); }

    /// For another project: starts at once, and ignores what is under way.
    void startOver();

    /// Frees a result in the background, since that takes a noticeable part of a frame.
    void dispose(std::shared_ptr<const void> result);

    bool isIdle() const { return !m_isRunning && !m_isStale; }

signals:
    /// The result is that of the source as it is now.
    void built(const edip::SharedResult &result);

private:
    void startIfDue();
    void start();
    SharedResult build(BuildRequest request) const;
    void finish(const SharedResult &result);

    std::function<BuildRequest()> m_snapshot;
    bool m_isRunning = false;
    int m_newestRun = 0;
    bool m_isStale = false;
    SharedResult m_offered;
    IncrementalCache m_incremental; ///< Of the latest build. Only for the pool's thread.
    QThreadPool m_pool;             ///< Last, so that it waits for the build before the rest goes.
};

} // namespace edip
