#include "studio/run/DisplayFeature.h"

#include "editor/source/EditorTabs.h"
#include "export/host/RuntimeTables.h"
#include "preview/simulator/Simulator.h"
#include "preview/simulator/SimulatorPanel.h"
#include "studio/project/Project.h"

#include <QAction>
#include <QLabel>
#include <QLocale>
#include <QMainWindow>
#include <QStatusBar>

namespace edip {

DisplayFeature::DisplayFeature(const Workspace &workspace)
    : m_workspace(workspace)
    , m_panel(new SimulatorPanel(workspace.simulator))
    , m_memory(new QLabel)
{
    Simulator &simulator = workspace.simulator;
    workspace.addDock(DockId::Display, tr("Display"), m_panel);
    workspace.window.statusBar()->addPermanentWidget(m_memory);
    workspace
        .addAction(ActionId::Restart, tr("&Restart Built-in Display"), QKeySequence("Ctrl+R"),
                   [&simulator] { simulator.restart(); })
        ->setIconText(tr("Restart"));
    connect(&workspace.project, &Project::compiled, this, &DisplayFeature::showCompiled);
    connect(&workspace.tabs, &EditorTabs::projectChanged, this, [this] {
        m_memory->clear();
        m_workspace.simulator.load({&m_workspace.project.model()});
    });
}

/// Those that the simulator has, if they would do, since others would start it anew.
SharedTables DisplayFeature::tablesFor(const CompileResult &result) const
{
    if (result.symbols.values.isEmpty())
        return nullptr;
    const Result<SharedTables> tables = RuntimeTables::of(*m_workspace.project.design());
    if (!tables) {
        m_workspace.mention(tables.message());
        return nullptr;
    }
    const SharedTables &present = m_workspace.simulator.timeline().tables();
    return present && present->isLike(**tables) ? present : *tables;
}

void DisplayFeature::showCompiled(const CompileResult &result)
{
    Simulator &simulator = m_workspace.simulator;
    m_panel->setOutdated(!result.upload);
    if (result.upload) {
        simulator.setHasReports(result.panel.has_value());
        simulator.update(*result.upload, tablesFor(result));
        m_memory->setText(QLocale().formattedDataSize(result.upload->memory.size(), 1,
                                                      QLocale::DataSizeTraditionalFormat));
        m_memory->setToolTip(describeMemoryUse(*result.upload));
    } else if (result.model && result.model != &simulator.display().model()) {
        simulator.load({result.model});
    }
}

} // namespace edip
