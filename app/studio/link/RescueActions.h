#pragma once

#include "session/readback/Rescue.h"
#include "studio/link/DisplayJobs.h"

namespace edip {

/// Rescuing fonts, patterns and borders from a display or an upload file, for later builds.
class RescueActions : public QObject
{
    Q_OBJECT

public:
    RescueActions(const Workspace &workspace, DisplayJobs &jobs);

    /// As a job of its own. After a success `then` follows, with the words that tell of it.
    void rescueDisplay(const ConnectionTarget &target,
                       const std::function<void(const QString &)> &then = {});
    void rescueFile(const QString &path);

private:
    Result<QString> keep(const Result<Rescue> &rescue);
    void forget();

    Workspace m_workspace;
    DisplayJobs &m_jobs;
};

/// Asks for an upload file, starting beside the project. Empty if cancelled.
QString askForUploadFile(const Workspace &workspace, const QString &title);

} // namespace edip
