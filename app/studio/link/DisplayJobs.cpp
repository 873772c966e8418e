#include "studio/link/DisplayJobs.h"

#include "studio/link/PortChooser.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"

#include <QAction>

namespace edip {

DisplayJobs::DisplayJobs(const Workspace &workspace, LiveConnection &connection)
    : m_workspace(workspace)
    , m_connection(connection)
    , m_actions{connection.connectAction()}
{
    connect(&workspace.activity, &ActivityBar::cancelRequested, this, [this] {
        m_isCancelled = true;
        link().cancel();
    });
}

QAction *DisplayJobs::addAction(ActionId id, const QString &text, const QKeySequence &shortcut,
                                std::function<void()> perform)
{
    return m_actions.emplace_back(m_workspace.addAction(id, text, shortcut, std::move(perform)));
}

bool DisplayJobs::begin()
{
    if (m_isBusy)
        return false;
    m_isCancelled = false;
    setBusy(true);
    m_workspace.activity.showWaiting(tr("Connecting…"));
    emit busyChanged(true);
    return true;
}

void DisplayJobs::end(Ending ending, const QString &message)
{
    setBusy(false);
    if (ending == Ending::Doubt)
        m_workspace.activity.showDoubt(message);
    else
        m_workspace.activity.showOutcome(ending == Ending::Success, message);
    m_workspace.project.refresh(); // The source may have changed meanwhile.
    emit busyChanged(false);
}

void DisplayJobs::setBusy(bool isBusy)
{
    m_isBusy = isBusy;
    for (QAction *action : m_actions)
        action->setEnabled(!isBusy);
    m_connection.chooser().setEnabled(!isBusy);
}

BurnListener DisplayJobs::burnListener()
{
    return [this](const BurnProgress &progress) {
        QMetaObject::invokeMethod(
            this, [this, progress] { m_workspace.activity.showProgress(progress); });
    };
}

StepListener DisplayJobs::stepListener(const QString &message)
{
    m_workspace.activity.showWaiting(message);
    return [this, message](int done, int total) {
        QMetaObject::invokeMethod(
            this, [=, this] { m_workspace.activity.showSteps(message, done, total); });
    };
}

} // namespace edip
