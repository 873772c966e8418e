#pragma once

#include "session/settings/UserSettings.h"
#include "studio/link/RescueActions.h"

namespace edip {

struct CompileResult;

/// All the ways to a colour model's flash layout: from a display, and from the vendor's files.
class CalibrationActions : public QObject
{
    Q_OBJECT

public:
    CalibrationActions(const Workspace &workspace, DisplayJobs &jobs, RescueActions &rescuing);

    /// As a job of its own. After a success `then` follows.
    void measure(const ConnectionTarget &target, const std::function<void()> &then = {});

private:
    void askAndMeasure();
    void offerToLearn(const CompileResult &result);
    void learnFrom(const QString &path);
    void writeProbe();
    void show();
    Result<KeptCalibration> keep(const Model &model, const MeasuredLayout &found);

    Workspace m_workspace;
    DisplayJobs &m_jobs;
    RescueActions &m_rescuing;
    bool m_hasLookedForFiles = false; ///< Beside this project.
};

} // namespace edip
