#include "studio/link/CommandSender.h"

#include "compiler/SingleLine.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "preview/monitor/MonitorPanel.h"
#include "preview/simulator/Simulator.h"
#include "session/monitor/TextSpeller.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"

#include <QAction>

namespace edip {

CommandSender::CommandSender(const Workspace &workspace, LiveConnection &connection,
                             LazyPanel<MonitorPanel> monitor)
    : m_workspace(workspace)
    , m_connection(connection)
    , m_monitor(monitor)
    , m_triesAfterEdit(
          workspace.addToggle(ActionId::TryAfterEdit, tr("Try Again After Every E&dit")))
{
    workspace.addAction(ActionId::TryLines, tr("Try &Line or Selection"),
                        QKeySequence("Ctrl+Return"), [this] { tryOut(Excerpt::Extent::Lines); });
    workspace.addAction(ActionId::TryMacro, tr("&Try Macro"), QKeySequence("Ctrl+Shift+Return"),
                        [this] { tryOut(Excerpt::Extent::Macro); });
    m_clock.start();
    connect(m_triesAfterEdit, &QAction::triggered, this, [this] { m_wasEdited = false; });
    connect(&workspace.tabs, &EditorTabs::sourcesChanged, this, [this] { m_wasEdited = true; });
    connect(&workspace.tabs, &EditorTabs::projectChanged, this,
            [this] { m_triesAfterEdit->setChecked(false); });
    connect(&workspace.project, &Project::compiled, this, [this] {
        if (m_triesAfterEdit->isChecked() && m_wasEdited && m_sendsUnderWay == 0)
            sendExcerpt(true);
    });
    connect(&workspace.simulator, &Simulator::replied, this, [this](const QByteArray &bytes) {
        showBuiltInTraffic(
            StreamDecoder(m_workspace.simulator.display().model()).decodeReplies(bytes));
    });
}

void CommandSender::tryOut(Excerpt::Extent extent)
{
    m_extent = extent;
    m_workspace.project.whenCurrent([this] { sendExcerpt(false); });
}

void CommandSender::sendExcerpt(bool isAutomatic)
{
    m_wasEdited = false;
    const CompileResult &result = m_workspace.project.result();
    const SourceEditor &editor = *m_workspace.tabs.currentEditor();
    const LineRange lines = editor.selectedLines();
    const Result<QByteArray> commands =
        result.upload
            ? expandExcerpt(result.sourceMap,
                            {m_extent, m_workspace.project.fileOf(editor), lines.first, lines.last})
            : Failure{tr("the project has errors")};
    if (commands)
        send(*commands);
    else if (!isAutomatic)
        m_workspace.activity.showOutcome(false, tr("Nothing was sent: %1").arg(commands.message()));
}

void CommandSender::sendTyped(const QString &typed)
{
    Symbols symbols = m_workspace.project.result().symbols;
    const AssembledLine line = assembleLine(m_workspace.project.model(), typed, symbols);
    const Result<QByteArray> command =
        line.bytesOnPage(symbols.codes, m_workspace.simulator.display().page());
    if (command)
        send(*command);
    else
        m_monitor->refuseCommand(command.message());
}

void CommandSender::send(const QByteArray &commands)
{
    const Model &model = m_workspace.project.model();
    const std::optional<ConnectionTarget> target = m_connection.connectIfReal();
    showBuiltInTraffic(StreamDecoder(model).decodeCommands(commands));
    if (target) {
        ++m_sendsUnderWay;
        m_connection.link().run<Done>(
            *target,
            [commands, &model](Connection &connection) {
                Status fits = checkModel(connection.display(), model);
                return fits ? connection.client().sendCommands(commands, model.maxPacketBytes)
                            : fits;
            },
            [this, port = target->port](const Status &sent) {
                --m_sendsUnderWay;
                if (!sent)
                    m_workspace.activity.showOutcome(false, port + ": " + sent.message());
                else if (m_triesAfterEdit->isChecked() && m_wasEdited)
                    m_workspace.project.refresh(); // The line was too slow for the typing.
            });
    }
    m_workspace.simulator.execute(commands);
}

/// While there is a real line, the monitor belongs to that.
void CommandSender::showBuiltInTraffic(QList<MonitorEntry> entries)
{
    if (m_connection.connectAction()->isChecked())
        return;
    for (MonitorEntry &entry : entries)
        entry.time = Milliseconds(m_clock.elapsed());
    showTraffic(entries, {});
}

/// The built-in display gets the same commands as a real one, and so knows the page.
void CommandSender::showTraffic(const QList<MonitorEntry> &entries, const QString &pendingText)
{
    const Project &project = m_workspace.project;
    TextSpeller speller(project.model(), project.lastGoodResult()->symbols,
                        m_workspace.simulator.display().page());
    m_monitor->add(speller.spell(entries), pendingText);
}

} // namespace edip
