#pragma once

#include "studio/link/Burner.h"
#include "studio/link/CalibrationActions.h"

namespace edip {

/// Building and burning, as the user starts them, with what may have to come first.
class BurnActions : public QObject
{
    Q_OBJECT

public:
    BurnActions(const Workspace &workspace, LiveConnection &connection, DisplayJobs &jobs);

    const Burner &burner() const { return m_burner; }

private:
    /// Without a wish, nothing is burnt.
    void build(const std::optional<BurnWish> &wish);
    void finishBuild(const CompileResult &result, const QString &writeFailure,
                     const QString &notice);

    Workspace m_workspace;
    LiveConnection &m_connection;
    RescueActions m_rescuing;
    CalibrationActions m_calibrating;
    Burner m_burner;
    std::optional<BurnWish> m_wish;
};

} // namespace edip
