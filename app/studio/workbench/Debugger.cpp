#include "studio/workbench/Debugger.h"

#include "editor/EditorTabs.h"
#include "editor/SourceEditor.h"
#include "insight/Lookup.h"
#include "preview/debugger/StateView.h"
#include "preview/simulator/ScreenView.h"
#include "preview/simulator/Simulator.h"
#include "preview/simulator/SimulatorPanel.h"
#include "studio/Project.h"
#include "widgets/ToolWidgets.h"

#include <QDockWidget>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QSplitter>
#include <QToolBar>

namespace edip {

Debugger::Debugger(const Workspace &workspace, SimulatorPanel &panel)
    : m_workspace(workspace)
    , m_stack(new QListWidget)
    , m_state(new StateView)
    , m_status(makePlainLabel("debuggerStatus"))
{
    auto *bar = new QToolBar;
    addSteps(*bar);
    QAction *pick = workspace.addToggle(ActionId::PickPixel, tr("Find the &Line of a Pixel"));
    pick->setToolTip(tr("Click a pixel to go to the line that drew it; Ctrl+click does so too"));
    panel.toolBar().addAction(pick);
    connect(pick, &QAction::toggled, &panel.view(), &ScreenView::setPicking);
    connect(&panel.view(), &ScreenView::picked, this, [this, pick](QPoint pixel) {
        pick->setChecked(false);
        m_workspace.goToOrigin(m_workspace.simulator.display().machine().screen.fromPanel(pixel));
    });

    m_status->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(m_status);
    m_stack->setObjectName("callStack");
    m_stack->setAccessibleName(tr("Call stack"));
    auto *splitter = new QSplitter;
    splitter->addWidget(m_stack);
    splitter->addWidget(m_state);
    splitter->setStretchFactor(1, 1);
    const QDockWidget *dock =
        workspace.addDock(DockId::Debugger, tr("Debugger"), withToolBar(bar, splitter));
    const auto goToFrame = [this] {
        m_workspace.project.goTo(SourceLocation(m_frames.at(m_stack->currentRow())));
    };
    connect(m_stack, &QListWidget::itemClicked, this, goToFrame);
    connect(m_stack, &QListWidget::itemActivated, this, goToFrame);

    m_refreshing.setSingleShot(true);
    m_refreshing.setInterval(std::chrono::milliseconds(200));
    connect(&m_refreshing, &QTimer::timeout, this, &Debugger::showState);
    connect(dock, &QDockWidget::visibilityChanged, &m_refreshing, qOverload<>(&QTimer::start));
    connect(&workspace.simulator, &Simulator::advanced, this, [this] {
        if (!m_refreshing.isActive() && !m_state->visibleRegion().isEmpty())
            m_refreshing.start();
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

void Debugger::addSteps(QToolBar &bar)
{
    Simulator &simulator = m_workspace.simulator;
    const auto add = [&](ActionId id, const QString &text, const char *key, Stride stride) {
        bar.addAction(m_workspace.addAction(id, text, QKeySequence(key), [this, stride] {
            m_workspace.simulator.go(stride);
            if (stride != Stride::Run && !m_workspace.simulator.display().isHeld())
                m_workspace.mention(tr("No macro command is due now."));
        }));
        return bar.actions().back();
    };
    add(ActionId::Continue, tr("&Continue"), "F6", Stride::Run);
    add(ActionId::StepOver, tr("Step &Over"), "F10", Stride::Over);
    add(ActionId::StepInto, tr("Step &Into"), "F11", Stride::Into);
    m_stepOut = add(ActionId::StepOut, tr("Step O&ut"), "Shift+F11", Stride::Out);
    m_stepBack =
        m_workspace.addAction(ActionId::StepBack, tr("Step &Back"), QKeySequence("Shift+F10"),
                              [&simulator] { simulator.goBack(); });
    bar.addAction(m_stepBack);
    m_workspace.addAction(ActionId::ToggleBreakpoint, tr("Toggle Break&point"), Qt::Key_F9, [this] {
        SourceEditor &editor = *m_workspace.tabs.currentEditor();
        editor.toggleBreakpoint(editor.cursorLine());
    });
}

/// One on a line without a command stands for the macro's next command.
void Debugger::passBreakpointsOn()
{
    const Project &project = m_workspace.project;
    if (!project.result().upload || !project.isCurrent())
        return;
    const SourceMap &map = project.result().sourceMap;
    std::set<MacroPlace> places;
    for (const SourceEditor *editor : m_workspace.tabs.editors()) {
        for (const int line : editor->breakpointLines()) {
            const QString file = project.fileOf(*editor);
            const std::optional<ObjectKey> around = macroAt(map, file, line);
            for (const auto &[key, macro] : map) {
                bool awaitsNext = key == around;
                for (const CommandSource &source : macro.commands) {
                    const SourceLocation &place = source.location;
                    if (place.line >= line && (awaitsNext || place.line == line)
                        && place.file == file) {
                        places.insert({key, source.offset});
                        awaitsNext = false;
                    }
                }
            }
        }
    }
    m_workspace.simulator.setBreakpoints(std::move(places));
}

void Debugger::showHold()
{
    const Emulator &display = m_workspace.simulator.display();
    const CompileResult &build = *m_workspace.project.lastGoodResult();
    m_stepBack->setEnabled(m_workspace.simulator.timeline().canGoBack());
    m_stepOut->setEnabled(display.isHeld());
    m_status->setText(display.isHeld()
                          ? tr("Held before the marked line.")
                          : tr("Running. Click in the editor's margin to set a breakpoint."));
    for (SourceEditor *editor : m_workspace.tabs.editors())
        editor->markHeldLine(std::nullopt);
    m_stack->clear();
    m_frames.clear();
    if (!display.isHeld())
        return;

    // A caller has gone past its call already.
    const std::vector<MacroStack::Call> &calls = display.machine().macros.calls();
    for (auto call = calls.rbegin(); call != calls.rend(); ++call) {
        const auto macro = build.sourceMap.find(call->key);
        if (macro == build.sourceMap.end())
            continue; // A host has burnt another project.
        SourceLocation place = macro->second.definition;
        for (const CommandSource &source : macro->second.commands) {
            if (source.offset < call->offset + (call == calls.rbegin() ? 1 : 0))
                place = source.location;
        }
        m_frames.push_back(place);
        const QString text =
            tr("%1, line %2").arg(titleOf(build, call->key), QString::number(place.line));
        m_stack->addItem(place.file == build.sourceFiles.front()
                             ? text
                             : text + " (" + QFileInfo(place.file).fileName() + ')');
    }
    m_workspace.showDock(DockId::Debugger);
    m_state->showState(display.machine());
    if (SourceEditor *editor =
            m_frames.empty() ? nullptr : m_workspace.tabs.openFile(m_frames.front().file)) {
        editor->markHeldLine(m_frames.front().line);
        editor->goTo(m_frames.front());
    }
}

void Debugger::showState()
{
    m_state->showState(m_workspace.simulator.display().machine());
}

} // namespace edip
