#pragma once

#include "studio/link/Burner.h"
#include "studio/link/LiveConnection.h"

namespace edip {

/// Building, burning and calibrating, as the user starts them and hears of their outcome.
class BurnActions : public QObject
{
    Q_OBJECT

public:
    BurnActions(const Workspace &workspace, LiveConnection &connection);

    const Burner &burner() const { return m_burner; }

private:
    enum class Goal { Build, Burn, BurnAll, BurnAfterCalibration };

    void build(Goal goal);
    void finishBuild(const CompileResult &result, const QString &writeFailure);
    void calibrate();
    void keepCalibration(const Model &model, const MeasuredLayout &layout, bool wantsBurn);
    void showCalibration();
    void setBusy(bool isBusy);

    Workspace m_workspace;
    LiveConnection &m_connection;
    Burner m_burner;
    QAction *m_build;
    QAction *m_burn;
    QAction *m_burnAll;
    QAction *m_calibrate;
    Goal m_goal = Goal::Build;
    bool m_missesItsDisplay = false; ///< The built-in one is burnt in its place.
    QStringList m_remarks;           ///< To be told with the outcome of the burn.
};

} // namespace edip
