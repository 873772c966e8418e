#include "studio/link/ValuesFeature.h"

#include "preview/simulator/Simulator.h"
#include "preview/values/ValuesPanel.h"
#include "studio/link/LiveConnection.h"

#include <QAction>
#include <QScopedValueRollback>

namespace edip {

ValuesFeature::ValuesFeature(const Workspace &workspace, LiveConnection &connection)
    : m_workspace(workspace)
    , m_connection(connection)
    , m_wanders(workspace.addToggle(ActionId::Wander, tr("Let the Values Wa&nder")))
    , m_hosts(workspace.addToggle(ActionId::HostDisplay, tr("Be the Display's &Host")))
    , m_panel(workspace.addLazyDock(DockId::Values, tr("Values"), [this] {
        return new ValuesPanel(m_workspace.simulator, *m_wanders, *m_hosts);
    }))
{
    m_hosts->setToolTip(tr("Run the connected display with these values, as its firmware would"));
    connect(m_wanders, &QAction::triggered, this, [this] { m_workspace.showDock(DockId::Values); });
    connect(m_hosts, &QAction::toggled, this, &ValuesFeature::setHosting);
    connect(connection.connectAction(), &QAction::toggled, this, [this](bool isConnected) {
        if (!isConnected)
            m_hosts->setChecked(false);
    });
    connect(&workspace.simulator, &Simulator::advanced, this, &ValuesFeature::followSimulator);
    const LinkWorker *worker = connection.link().worker();
    connect(worker, &LinkWorker::panelChanged, this, &ValuesFeature::followDisplay);
    connect(worker, &LinkWorker::fitFound, this, [this](bool fits) {
        if (m_hosts->isChecked())
            m_panel->showNote(
                fits ? tr("The display follows these values.")
                     : tr("The display holds another project, or an older one. Burn this one."));
    });
}

void ValuesFeature::setHosting(bool isHosting)
{
    m_panel->showNote({});
    if (isHosting) {
        m_workspace.showDock(DockId::Values);
        if (!m_workspace.simulator.timeline().host() || !m_connection.realTarget()
            || !m_connection.connectIfReal())
            m_hosts->setChecked(false);
    }
    followSimulator();
}

void ValuesFeature::followSimulator()
{
    const PanelHost *host =
        m_hosts->isChecked() ? m_workspace.simulator.timeline().host() : nullptr;
    const SharedTables tables = host ? host->tables() : nullptr;
    const PanelState before = std::exchange(m_state, host ? host->state() : PanelState());
    if (std::exchange(m_tables, tables) != tables)
        m_connection.link().post(&LinkWorker::setHosting, tables, m_state);
    else if (before != m_state && !m_isFollowingDisplay)
        m_connection.link().post(&LinkWorker::followState, tables, before, m_state);
}

void ValuesFeature::followDisplay(const SharedTables &tables, const PanelState &before,
                                  const PanelState &after)
{
    const QScopedValueRollback following(m_isFollowingDisplay, true);
    if (tables == m_tables)
        m_workspace.simulator.follow(before, after);
}

} // namespace edip
