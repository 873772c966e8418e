#include "preview/debugger/DebuggerPanel.h"

#include "insight/Lookup.h"
#include "preview/debugger/StateView.h"
#include "preview/simulator/Simulator.h"
#include "widgets/ToolWidgets.h"

#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QSplitter>
#include <QToolBar>

namespace edip {

DebuggerPanel::DebuggerPanel(const Simulator &simulator, const QList<QAction *> &steps)
    : m_simulator(simulator)
    , m_stack(named(new QListWidget, "callStack", tr("Call stack")))
    , m_state(new StateView)
    , m_status(makePlainLabel("debuggerStatus"))
{
    auto *bar = new QToolBar;
    bar->addActions(steps);
    m_status->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(m_status);
    auto *splitter = new QSplitter;
    splitter->addWidget(m_stack);
    splitter->addWidget(m_state);
    splitter->setStretchFactor(1, 1);
    layOutWithToolBar(*this, bar, splitter);

    const auto chooseFrame = [this] {
        emit frameChosen(SourceLocation(m_frames.at(m_stack->currentRow()).place));
    };
    connect(m_stack, &QListWidget::itemClicked, this, chooseFrame);
    connect(m_stack, &QListWidget::itemActivated, this, chooseFrame);

    m_refreshing.setSingleShot(true);
    m_refreshing.setInterval(std::chrono::milliseconds(200));
    connect(&m_refreshing, &QTimer::timeout, this, &DebuggerPanel::showState);
    connect(&simulator, &Simulator::advanced, this, [this] {
        if (!m_refreshing.isActive() && !m_state->visibleRegion().isEmpty())
            showStateSoon();
    });
}

void DebuggerPanel::showHold(const CompileResult &build)
{
    const Emulator &display = m_simulator.display();
    m_stack->clear();
    m_frames.clear();
    if (!display.isHeld()) {
        m_status->setText(tr("Running. Click in the editor's margin to set a breakpoint."));
        return;
    }
    m_status->setText(tr("Held before the marked line."));
    m_frames = callFrames(build.sourceMap, display.machine().macros);
    for (const auto &[macro, place] : m_frames) {
        const QString text =
            tr("%1, line %2").arg(titleOf(build, macro), QString::number(place.line));
        m_stack->addItem(place.file == build.sourceFiles.front()
                             ? text
                             : text + " (" + QFileInfo(place.file).fileName() + ')');
    }
    showState();
}

void DebuggerPanel::showState()
{
    m_state->showState(m_simulator.display().machine());
}

} // namespace edip
