#include "studio/link/LiveConnection.h"

#include "editor/source/EditorTabs.h"
#include "studio/link/PortChooser.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"
#include "studio/window/Preferences.h"

#include <QMainWindow>
#include <QWidgetAction>

namespace edip {

LiveConnection::LiveConnection(const Workspace &workspace)
    : m_workspace(workspace)
    , m_chooser(new PortChooser(&workspace.window))
    , m_connectAction(workspace.addToggle(ActionId::Connect, tr("&Connect")))
{
    auto *chooserAction = new QWidgetAction(&workspace.window);
    workspace.adopt(ActionId::PortChooser, *chooserAction);
    chooserAction->setDefaultWidget(m_chooser);
    m_chooser->restore(workspace.settings);
    m_connectAction->setToolTip(tr("Stay connected, for the mirror and the monitor"));
    connect(m_connectAction, &QAction::toggled, this, &LiveConnection::setConnected);

    const auto drop = [this] { m_connectAction->setChecked(false); };
    connect(m_chooser, &PortChooser::changed, this, drop);
    connect(&workspace.tabs, &EditorTabs::projectChanged, this, [this, drop] {
        if (m_connectAction->isEnabled()) // Not during a burn, which would be cancelled.
            drop();
    });
}

Result<std::optional<ConnectionTarget>> LiveConnection::chosenTarget() const
{
    TransferHints hints = m_workspace.project.result().transfer;
    if (const std::optional<int> address = Preferences::busAddress(m_workspace.settings))
        hints.busAddress = address;
    return m_chooser->target(hints);
}

std::optional<ConnectionTarget> LiveConnection::realTarget() const
{
    const auto target = chosenTarget();
    if (target && *target)
        return *target;
    m_workspace.activity.showOutcome(
        false, target ? tr("Choose the display's port in the tool bar first.") : target.message());
    return std::nullopt;
}

std::optional<ConnectionTarget> LiveConnection::connectIfReal()
{
    if (const auto target = chosenTarget(); target && *target && m_connectAction->isEnabled())
        m_connectAction->setChecked(true);
    return m_target;
}

void LiveConnection::setConnected(bool isConnected)
{
    const std::optional<ConnectionTarget> target = isConnected ? realTarget() : std::nullopt;
    if (isConnected && !target) {
        m_connectAction->setChecked(false);
        return;
    }
    if (std::exchange(m_target, target))
        m_link.cancel();
    m_link.post(&LinkWorker::stayConnectedTo, m_target);
}

} // namespace edip
