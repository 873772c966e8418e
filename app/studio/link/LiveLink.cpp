#include "studio/link/LiveLink.h"

#include "editor/source/EditorTabs.h"
#include "editor/source/Theme.h"
#include "preview/monitor/MonitorPanel.h"
#include "studio/link/CheckAction.h"
#include "studio/link/PortChooser.h"
#include "studio/link/ServingDialog.h"
#include "studio/window/ActivityBar.h"
#include "widgets/ToolWidgets.h"

#include <QAction>
#include <QLabel>
#include <QMainWindow>
#include <QStatusBar>

namespace edip {
namespace {

/// Like the source in the editor.
QColor colourOf(const MonitorEntry &entry, const QPalette &palette)
{
    const Theme theme = Theme::matching(palette);
    switch (entry.kind) {
    case MonitorEntry::Kind::Problem: return theme.error;
    case MonitorEntry::Kind::Pending: return theme.warning;
    case MonitorEntry::Kind::Content:
        return entry.direction == Traffic::Direction::ToHost ? theme.command : theme.text;
    default: return theme.comment;
    }
}

/// A few words in the status bar; the whole text is their tooltip.
std::function<void(const QString &)> addStateLabel(QMainWindow &window, const QString &name)
{
    auto *label = named(new QLabel, name);
    label->setTextFormat(Qt::PlainText);
    window.statusBar()->addPermanentWidget(label);
    label->hide();
    return [label](const QString &text) {
        const QFontMetrics metrics = label->fontMetrics();
        label->setText(metrics.elidedText(text, Qt::ElideMiddle, 44 * metrics.averageCharWidth()));
        label->setToolTip("<p>" + text.toHtmlEscaped() + "</p>");
        label->setVisible(!text.isEmpty());
    };
}

} // namespace

LiveLink::LiveLink(const Workspace &workspace)
    : m_workspace(workspace)
    , m_monitor(
          workspace.addLazyDock(DockId::Monitor, tr("Monitor"), [this] { return makeMonitor(); }))
    , m_connection(workspace)
    , m_jobs(workspace, m_connection)
    , m_burning(workspace, m_connection, m_jobs)
    , m_firmware(workspace, m_connection)
    , m_mirror(workspace, m_connection)
    , m_values(workspace, m_connection)
    , m_sender(workspace, m_connection, m_monitor)
    , m_server(workspace.simulator)
    , m_serve(workspace.addToggle(ActionId::Serve, tr("Simulator on a Serial &Port…")))
{
    addCheckAction(workspace, m_jobs);
    connect(m_serve, &QAction::triggered, this, &LiveLink::setServing);
    connect(m_connection.link().worker(), &LinkWorker::monitored, &m_sender,
            &CommandSender::showTraffic);
    connect(&m_server, &PortServer::monitored, &m_sender, &CommandSender::showTraffic);
    connect(&m_jobs, &DisplayJobs::busyChanged, &m_mirror, &MirrorFeature::setHeldBack);
    connect(&m_burning.burner(), &Burner::burnt, &m_mirror, &MirrorFeature::restart);
    connect(m_connection.link().worker(), &LinkWorker::stateChanged, this,
            addStateLabel(workspace.window, "connectionState"));

    const auto showServing = addStateLabel(workspace.window, "servingState");
    connect(&m_server, &PortServer::listening, this, [showServing](const QString &port) {
        showServing(tr("The simulator listens on %1").arg(port));
    });
    connect(&m_server, &PortServer::stopped, this, [this, showServing](const QString &problem) {
        showServing({});
        m_serve->setChecked(false);
        m_serve->setEnabled(true);
        if (!problem.isEmpty())
            m_workspace.activity.showOutcome(false, problem);
    });
    connect(&workspace.tabs, &EditorTabs::projectChanged, &m_server, &PortServer::stop);
}

/// The line's thread may be in a job that reports to the other members.
LiveLink::~LiveLink()
{
    m_connection.link().shutDown();
}

void LiveLink::storeSettings() const
{
    m_connection.chooser().store(m_workspace.settings);
}

MonitorPanel *LiveLink::makeMonitor()
{
    auto *monitor = new MonitorPanel(colourOf);
    connect(monitor, &MonitorPanel::commandTyped, &m_sender, &CommandSender::sendTyped);
    return monitor;
}

void LiveLink::setServing(bool isServing)
{
    if (!isServing) {
        m_serve->setEnabled(false);
        m_server.stop();
    } else if (const auto options =
                   askForServingOptions(m_workspace.settings, &m_workspace.window)) {
        m_server.start(*options);
    } else {
        m_serve->setChecked(false);
    }
}

} // namespace edip
