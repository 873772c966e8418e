#include "studio/design/DesignLayout.h"

#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"

#include <QAction>
#include <QDockWidget>
#include <QHBoxLayout>
#include <QMainWindow>
#include <QSettings>
#include <QToolBar>

namespace edip {
namespace {

constexpr auto DesignLayoutKey = "window/designs";

/// Gives its layout the width of the window. A tool bar would make room for wrapped text as if it
/// were narrow.
class WideStrip : public QWidget
{
public:
    WideStrip()
    {
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        (new QHBoxLayout(this))->setContentsMargins({});
    }

    QSize sizeHint() const override
    {
        constexpr int Margins = 20;
        return {0, std::max(heightForWidth(window()->width() - Margins), 0)};
    }
};

} // namespace

DesignLayout::DesignLayout(const Workspace &workspace)
    : m_workspace(workspace)
    , m_isWantedAgain(workspace.settings.value(DesignLayoutKey).toBool())
{
    workspace
        .addAction(ActionId::SourceBeside, tr("Show or Hide the &Source"), QKeySequence("Shift+F4"),
                   [this] { m_earlierState ? showSourceBeside() : showCanvas(); })
        ->setIconText(tr("Source"));
    workspace
        .addAction(ActionId::Design, tr("Design on the &Canvas"), Qt::Key_F4,
                   [this] {
                       if (m_workspace.dock(DockId::Canvas)->visibleRegion().isEmpty()) {
                           showCanvas();
                           return;
                       }
                       leave();
                       m_workspace.showDock(DockId::Display);
                       m_workspace.tabs.currentEditor()->setFocus();
                   })
        ->setIconText(tr("Design"));
    connect(
        &workspace.tabs, &EditorTabs::projectChanged, this,
        [this] {
            if (!m_workspace.tabs.mainEditor()->path().isEmpty()
                && std::exchange(m_isWantedAgain, false))
                showCanvas();
        },
        Qt::QueuedConnection);
    connect(&workspace.project, &Project::sourceWanted, this, &DesignLayout::showSourceBeside);
}

void DesignLayout::followSourceActions()
{
    using enum ActionId;
    for (const ActionId id : {Find, Replace, FindInProject, ShowOutline})
        connect(m_workspace.action(id), &QAction::triggered, this, &DesignLayout::showSourceBeside);

    // With neither the editor nor a dock, the window would be empty.
    connect(
        m_workspace.dock(DockId::Canvas)->toggleViewAction(), &QAction::toggled, this,
        [this](bool isOn) {
            if (!isOn && m_earlierState && m_workspace.dock(DockId::Canvas)->isHidden()) {
                leave();
                m_workspace.dock(DockId::Canvas)->hide();
            }
        },
        Qt::QueuedConnection);
}

void DesignLayout::showCanvas()
{
    enter();
    m_workspace.dock(DockId::Canvas)->contents().setFocus();
}

void DesignLayout::enter()
{
    QMainWindow &window = m_workspace.window;
    QDockWidget *canvas = m_workspace.dock(DockId::Canvas);
    if (!m_earlierState && !canvas->isFloating()) {
        m_earlierState = window.saveState();
        canvas->show();
        const QList<QDockWidget *> stack = window.tabifiedDockWidgets(canvas) << canvas;
        for (const auto &[id, dock] : m_workspace.registry.docks) {
            if (stack.contains(dock) || dock->isFloating())
                continue;
            dock->hide();

            // If it is shown without the editor, each new layout takes a little of its width.
            dock->setMinimumWidth(std::min(25 * window.fontMetrics().height(), window.width() / 3));
        }
        window.centralWidget()->hide();

        // Burns and builds go on reporting.
        m_activityHolder = new QToolBar(&window);
        m_activityHolder->setObjectName("activityHolder");
        m_activityHolder->setMovable(false);
        m_activityHolder->toggleViewAction()->setVisible(false);
        auto *holder = new WideStrip;
        moveActivityTo(*holder);
        m_activityHolder->addWidget(holder);
        window.addToolBar(Qt::BottomToolBarArea, m_activityHolder);
    }
    m_workspace.showDock(DockId::Canvas);
}

void DesignLayout::leave()
{
    if (!m_earlierState)
        return;
    QMainWindow &window = m_workspace.window;
    moveActivityTo(*window.centralWidget());
    delete std::exchange(m_activityHolder, nullptr);
    for (const auto &[id, dock] : m_workspace.registry.docks)
        dock->setMinimumWidth(0);
    window.centralWidget()->show();
    window.restoreState(*std::exchange(m_earlierState, std::nullopt));
}

void DesignLayout::storeAndLeave()
{
    m_workspace.settings.setValue(DesignLayoutKey, m_earlierState || m_isWantedAgain);
    leave();
}

/// Beside whichever dock of the stack is in front.
void DesignLayout::showSourceBeside()
{
    if (!m_earlierState)
        return;
    std::vector<DockId> inSight;
    for (const auto &[id, dock] : m_workspace.registry.docks) {
        if (!dock->visibleRegion().isEmpty())
            inSight.push_back(id);
    }
    leave();
    for (const DockId id : inSight)
        m_workspace.showDock(id);
}

void DesignLayout::moveActivityTo(QWidget &parent) const
{
    ActivityBar &bar = m_workspace.activity;
    const bool wasHidden = bar.isHidden();
    parent.layout()->addWidget(&bar);
    bar.setHidden(wasHidden);
}

} // namespace edip
