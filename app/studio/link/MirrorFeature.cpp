#include "studio/link/MirrorFeature.h"

#include "device/Bytes.h"
#include "device/ReplyDecoder.h"
#include "editor/source/EditorTabs.h"
#include "formats/pictures/PictureFile.h"
#include "preview/mirror/MirrorPanel.h"
#include "preview/mirror/MirrorView.h"
#include "preview/simulator/Simulator.h"
#include "studio/link/PortChooser.h"
#include "studio/project/Project.h"
#include "widgets/Messages.h"

#include <QAction>
#include <QDockWidget>
#include <QFileDialog>

namespace edip {
namespace {

constexpr Milliseconds BootTime{300};

/// Zero if they never end.
Milliseconds timeOfAutomaticMacros(Emulator display)
{
    constexpr Milliseconds Step{100};
    constexpr Milliseconds Longest{10000};
    display.setObserver(nullptr);
    for (Milliseconds time{0}; time <= Longest; time += Step) {
        const Machine &machine = display.machine();
        if (!machine.timers.hasAutomatic() && machine.busyUntil <= machine.now)
            return time;
        display.advance(Step);
    }
    return {};
}

} // namespace

MirrorFeature::MirrorFeature(const Workspace &workspace, LiveConnection &connection)
    : m_workspace(workspace)
    , m_connection(connection)
    , m_panel(workspace.addLazyDock(DockId::Mirror, tr("Mirror"), [this] { return makePanel(); }))
{
    connect(connection.link().worker(), &LinkWorker::eventsArrived, this,
            &MirrorFeature::suggestPressedKeys);
    connect(&workspace.simulator, &Simulator::advanced, this, &MirrorFeature::watchTouchAreas);
    connect(&workspace.simulator, &Simulator::changed, this, [this](const QRect &area) {
        if (m_isReading)
            m_connection.link().post(&LinkWorker::suggest, area);
    });

    connect(connection.link().worker(), &LinkWorker::stateChanged, this,
            [this](const QString &text) {
                m_connectionState = text;
                refreshState();
            });

    // The entry of a covered dock stays checked, whatever its signal says.
    const QAction *entry = m_panel.dock()->toggleViewAction();
    connect(entry, &QAction::triggered, this, [this, entry] {
        if (entry->isChecked())
            m_connection.connectIfReal();
    });
    connect(m_panel.dock(), &QDockWidget::visibilityChanged, this, [this](bool isVisible) {
        m_isInView = isVisible;
        updateReading();
    });
    connect(&workspace.project, &Project::settled, this, &MirrorFeature::refreshState);
}

/// Nothing is read before it has been in view.
MirrorPanel *MirrorFeature::makePanel()
{
    auto *panel = new MirrorPanel(m_workspace.simulator);
    MirrorView &view = panel->view();
    const LinkWorker *worker = m_connection.link().worker();
    connect(worker, &LinkWorker::mirrorStarted, &view,
            [this, &view](PixelFormat format, QSize size) {
                if (m_connection.connectedTarget()) // The signal may have been on its way.
                    view.start(format, size);
            });

    // What has been read belongs to one project and one display.
    connect(&m_workspace.tabs, &EditorTabs::projectChanged, &view, &MirrorView::stop);
    connect(&m_connection.chooser(), &PortChooser::changed, &view, &MirrorView::stop);
    connect(worker, &LinkWorker::patchRead, &view, [&view](const MirrorPatch &patch) {
        view.addPatch(patch.position, patch.pixels, patch.isWholeTile);
    });
    connect(panel, &MirrorPanel::pausedChanged, this, &MirrorFeature::updateReading);
    connect(panel, &MirrorPanel::saveRequested, this, &MirrorFeature::save);
    connect(&view, &MirrorView::clicked, this,
            [this](QPoint pixel) { m_workspace.goToOrigin(pixel); });
    showState(*panel);
    return panel;
}

void MirrorFeature::setHeldBack(bool isHeldBack)
{
    m_connection.link().post(&LinkWorker::restartMirror,
                             isHeldBack ? std::chrono::hours(24) : BootTime);
}

void MirrorFeature::restart()
{
    m_connection.link().post(&LinkWorker::restartMirror,
                             BootTime + timeOfAutomaticMacros(m_workspace.simulator.display()));
    if (m_isReading)
        m_connection.connectIfReal();
}

void MirrorFeature::refreshState()
{
    if (m_panel.isMade())
        showState(*m_panel);
}

void MirrorFeature::showState(MirrorPanel &panel) const
{
    panel.showConnection(m_connectionState.isEmpty()
                             ? tr("Not connected. Choose a port, then Connect.")
                             : m_connectionState);
    const std::optional<ConnectionTarget> &target = m_connection.connectedTarget();
    panel.showNames(
        QFileInfo(m_workspace.project.lastGoodResult()->sourceFiles.value(0)).fileName(),
        target ? target->port : QString());
}

void MirrorFeature::updateReading()
{
    m_isReading = m_isInView && !m_panel->isPaused();
    m_connection.link().post(&LinkWorker::setMirroring, m_isReading);
}

void MirrorFeature::watchTouchAreas()
{
    if (!m_isReading)
        return;
    QList<QRect> areas;
    for (const TouchArea &touch : m_workspace.simulator.display().machine().touch.areas())
        areas.append(touch.area);
    if (std::exchange(m_watchedAreas, areas) != areas)
        m_connection.link().post(&LinkWorker::watch, areas);
}

void MirrorFeature::suggestPressedKeys(const QByteArray &events)
{
    const Emulator &display = m_workspace.simulator.display();
    QByteArrayView rest = events;
    while (!rest.isEmpty()) {
        const DecodedReply reply = decodeReply(display.model(), rest, MoreBytes::None);
        rest = rest.sliced(reply.length);
        if (reply.kind != DecodedReply::Kind::Standard || reply.letter != ReplyKind::Key)
            continue;
        for (const TouchArea &touch : display.machine().touch.areas()) {
            if (touch.hasCode(byteAt(reply.payload, 0)))
                m_connection.link().post(&LinkWorker::suggest, touch.area);
        }
    }
}

void MirrorFeature::save()
{
    const QString path = QFileDialog::getSaveFileName(&*m_panel, tr("Save the Display's Picture"),
                                                      "display.png", tr("PNG (*.png)"));
    if (!path.isEmpty())
        okOrComplain(&*m_panel, path, savePicture(m_panel->view().picture(), path));
}

} // namespace edip
