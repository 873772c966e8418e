#include "studio/window/Menus.h"

#include "device/Tr.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace edip {
namespace {

using ActionGroup = QList<QAction *>;

/// Makes a group from the ids of actions, and of docks that are to be shown and hidden.
struct GroupMaker {
    template <typename... Ids>
    ActionGroup operator()(Ids... ids) const
    {
        return {actionFor(ids)...};
    }

    QAction *actionFor(ActionId id) const { return workspace.action(id); }
    QAction *actionFor(DockId id) const { return workspace.dock(id)->toggleViewAction(); }

    const Workspace &workspace;
};

/// With separators between the groups.
template <typename Holder>
void fill(Holder &holder, const QList<ActionGroup> &groups)
{
    for (const ActionGroup &group : groups) {
        if (!holder.actions().isEmpty())
            holder.addSeparator();
        holder.addActions(group);
    }
}

} // namespace

void addMenus(const Workspace &workspace)
{
    using enum ActionId;
    const GroupMaker group{workspace};
    const auto addMenu = [&workspace](const QString &title, const QList<ActionGroup> &groups) {
        fill(*workspace.window.menuBar()->addMenu(title), groups);
    };
    const auto submenu = [&workspace](const QString &title, const QList<ActionGroup> &groups) {
        auto *menu = new QMenu(title, &workspace.window);
        fill(*menu, groups);
        return menu->menuAction();
    };
    addMenu(Tr::tr("&File"), {group(New, NewProject, Open, OpenRecent, OpenExample, ProjectFiles),
                              group(Save, SaveAs, SaveAll, CloseFile),
                              group(ExportHeader, ExportDriver, ExportUploadArray, ExportMap),
                              group(Settings), group(Quit)});
    addMenu(Tr::tr("&Edit"), {group(Undo, Redo), group(Cut, Copy, Paste, SelectAll),
                              group(Find, Replace, FindNext, FindPrevious, FindInProject),
                              group(ToggleComment, Indent, Unindent, StepUp, StepDown)});
    addMenu(Tr::tr("&Source"), {group(Complete, OpenAtCursor, Rename),
                                group(GoToDefinition, GoBack, FindUses, ShowOutline),
                                group(NextProblem, ApplyRemedy)});
    addMenu(Tr::tr("&View"),
            {group(DockId::Display, DockId::Canvas, DockId::Map, DockId::Texts, DockId::Mirror),
             group(DockId::Problems, DockId::Values, DockId::Assets, DockId::Results,
                   DockId::Debugger, DockId::Tests, DockId::Monitor, ResetLayout),
             group(ZoomIn, ZoomOut, FoldAll, NextFile, NextPanel)});
    addMenu(
        Tr::tr("Desi&gn"),
        {group(Design, SourceBeside, DockId::Map),
         group(NewScreen, DuplicateScreen, NavigationBar, ActionId::Theme, UseValues),
         group(DockId::Texts, AddLanguage, ExportTexts, ImportTexts),
         group(AddFont, AddPicture, NewInstrument, OpenInstrument, NewPixelPicture, EditPixels)});
    addMenu(Tr::tr("&Run"),
            {group(Restart, PowerOn, Reset, Watchdog, BrownOut),
             group(Pause, Sound, SaveScreenshot, CopyScreenshot),
             group(ToggleBreakpoint, Continue, StepOver, StepInto, StepOut, StepBack, PickPixel),
             group(DockId::Values, Wander), group(Record, RunTests, AcceptTest)});
    addMenu(Tr::tr("&Display"),
            {group(Build, Burn, BurnAll),
             group(Connect, HostDisplay, DockId::Mirror, DockId::Monitor, TryLines, TryMacro,
                   TryAfterEdit),
             {submenu(Tr::tr("&Rescue Fonts"),
                      {group(RescueDisplay, RescueFile), group(ForgetRescued)}),
              submenu(Tr::tr("C&alibrate"),
                      {group(LearnLayout, WriteProbe, Calibrate), group(ShowCalibration)}),
              workspace.action(CheckDisplay)},
             group(Firmware, Serve)});
    addMenu(Tr::tr("&Help"), {group(Reference, About)});
}

void addMainToolBar(const Workspace &workspace)
{
    using enum ActionId;
    const GroupMaker group{workspace};
    QToolBar &bar = *workspace.window.addToolBar(Tr::tr("Tool bar"));
    bar.setObjectName("toolBar");
    bar.setMovable(false);
    bar.setIconSize({16, 16});
    fill(bar, {group(New, Open, Save), group(Undo, Redo, Find),
               group(Design, Restart, Build, Burn, PortChooser, Connect, DockId::Mirror),
               group(Reference)});
    for (QAction *action : group(Design, Restart, Build, Burn, Connect, DockId::Mirror))
        qobject_cast<QToolButton *>(bar.widgetForAction(action))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

} // namespace edip
