#include "studio/run/Debugger.h"

#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "preview/debugger/DebuggerPanel.h"
#include "preview/simulator/ScreenView.h"
#include "preview/simulator/Simulator.h"
#include "preview/simulator/SimulatorPanel.h"
#include "studio/project/Project.h"

#include <QDockWidget>
#include <QToolBar>

namespace edip {

Debugger::Debugger(const Workspace &workspace, SimulatorPanel &display)
    : m_workspace(workspace)
    , m_panel(
          workspace.addLazyDock(DockId::Debugger, tr("Debugger"), [this] { return makePanel(); }))
{
    addSteps();
    addPicking(display);
    workspace.addAction(ActionId::ToggleBreakpoint, tr("Toggle Break&point"), Qt::Key_F9, [this] {
        SourceEditor &editor = *m_workspace.tabs.currentEditor();
        editor.toggleBreakpoint(editor.cursorLine());
    });
    connect(&workspace.simulator, &Simulator::holdChanged, this, &Debugger::showHold);
    connect(&workspace.tabs, &EditorTabs::projectChanged, this,
            [this] { m_workspace.simulator.setBreakpoints({}); });
    connect(&workspace.project, &Project::compiled, this, &Debugger::passBreakpointsOn);
    connect(&workspace.tabs, &EditorTabs::editorAdded, this, [this](const SourceEditor *editor) {
        connect(editor, &SourceEditor::breakpointsChanged, this, &Debugger::passBreakpointsOn);
        connect(editor, &QObject::destroyed, this, &Debugger::passBreakpointsOn,
                Qt::QueuedConnection);
    });
    showHold();
}

DebuggerPanel *Debugger::makePanel()
{
    using enum ActionId;
    auto *panel =
        new DebuggerPanel(m_workspace.simulator,
                          m_workspace.actions({Continue, StepOver, StepInto, StepOut, StepBack}));
    connect(m_panel.dock(), &QDockWidget::visibilityChanged, panel, &DebuggerPanel::showStateSoon);
    connect(panel, &DebuggerPanel::frameChosen, &m_workspace.project, &Project::goTo);
    panel->showHold(*m_workspace.project.lastGoodResult());
    panel->showStateSoon();
    return panel;
}

void Debugger::addSteps()
{
    const auto add = [this](ActionId id, const QString &text, const char *key, Stride stride) {
        m_workspace.addAction(id, text, QKeySequence(key), [this, stride] {
            m_workspace.simulator.go(stride);
            if (stride != Stride::Run && !m_workspace.simulator.display().isHeld())
                m_workspace.mention(tr("No macro command is due now."));
        });
    };
    add(ActionId::Continue, tr("&Continue"), "F6", Stride::Run);
    add(ActionId::StepOver, tr("Step &Over"), "F10", Stride::Over);
    add(ActionId::StepInto, tr("Step &Into"), "F11", Stride::Into);
    add(ActionId::StepOut, tr("Step O&ut"), "Shift+F11", Stride::Out);
    m_workspace.addAction(ActionId::StepBack, tr("Step &Back"), QKeySequence("Shift+F10"),
                          [this] { m_workspace.simulator.goBack(); });
}

void Debugger::addPicking(SimulatorPanel &display)
{
    QAction *pick = m_workspace.addToggle(ActionId::PickPixel, tr("Find the &Line of a Pixel"));
    pick->setToolTip(tr("Click a pixel to go to the line that drew it; Ctrl+click does so too"));
    display.toolBar().addAction(pick);
    connect(pick, &QAction::toggled, &display.view(), &ScreenView::setPicking);
    connect(&display.view(), &ScreenView::picked, this, [this, pick](QPoint pixel) {
        pick->setChecked(false);
        m_workspace.goToOrigin(pixel);
    });
}

void Debugger::passBreakpointsOn()
{
    const Project &project = m_workspace.project;
    if (!project.result().upload || !project.fitsText())
        return;
    std::set<MacroPlace> places;
    for (const SourceEditor *editor : m_workspace.tabs.editors()) {
        for (const int line : editor->breakpointLines())
            places.merge(
                breakpointPlaces(project.result().sourceMap, project.fileOf(*editor), line));
    }
    m_workspace.simulator.setBreakpoints(std::move(places));
}

void Debugger::showHold()
{
    const Timeline &timeline = m_workspace.simulator.timeline();
    const bool isHeld = timeline.display().isHeld();
    m_workspace.action(ActionId::StepBack)->setEnabled(timeline.canGoBack());
    m_workspace.action(ActionId::StepOut)->setEnabled(isHeld);
    for (SourceEditor *editor : m_workspace.tabs.editors())
        editor->markHeldLine(std::nullopt);
    if (!isHeld && !m_panel.isMade())
        return;
    m_panel->showHold(*m_workspace.project.lastGoodResult());
    if (isHeld)
        m_workspace.showDock(DockId::Debugger);
    if (m_panel->frames().empty())
        return;
    const SourceLocation place = m_panel->frames().front().place;
    if (SourceEditor *editor = m_workspace.tabs.openFile(place.file)) {
        editor->markHeldLine(place.line);
        editor->goTo(place);
    }
}

} // namespace edip
