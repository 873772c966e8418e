#include "studio/link/FirmwareChoice.h"

#include "editor/source/EditorTabs.h"
#include "preview/simulator/Simulator.h"
#include "studio/project/Project.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QMenu>

namespace edip {

FirmwareChoice::FirmwareChoice(const Workspace &workspace, LiveConnection &connection)
    : m_workspace(workspace)
    , m_versions(new QActionGroup(this))
{
    auto *menu = new QMenu(tr("&Firmware"), &workspace.window);
    workspace.adopt(ActionId::Firmware, *menu->menuAction());
    for (FirmwareVersion version; version <= LatestFirmware; ++version.revision) {
        QAction *action = menu->addAction(
            version == LatestFirmware ? tr("%1 or later").arg(version.text()) : version.text());
        action->setObjectName("firmware" + version.text());
        action->setCheckable(true);
        action->setChecked(version == LatestFirmware);
        m_versions->addAction(action);
        connect(action, &QAction::triggered, this, [this, version] { choose(version); });
    }
    connect(&workspace.tabs, &EditorTabs::projectChanged, this, [this] { choose(LatestFirmware); });
    connect(connection.link().worker(), &LinkWorker::displayFound, this,
            [this](const DisplayIdentity &display) {
                if (display.model == &m_workspace.project.model())
                    choose(std::min(display.version(), LatestFirmware));
            });
}

void FirmwareChoice::choose(FirmwareVersion firmware)
{
    m_versions->actions().at(firmware.revision)->setChecked(true);
    m_workspace.project.setFirmware(firmware);
    m_workspace.simulator.setFirmware(firmware);
}

} // namespace edip
