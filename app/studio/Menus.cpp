#include "studio/Menus.h"

#include "device/Tr.h"

#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace edip {
namespace {

/// A '-' is a separator.
template <typename Holder>
void fill(Holder &holder, const QMainWindow &window, const QString &names)
{
    for (const QString &name : names.split(' ')) {
        if (name == "-")
            holder.addSeparator();
        else
            holder.addAction(window.findChild<QAction *>(name));
    }
}

} // namespace

void addMenus(QMainWindow &window)
{
    const QList<std::pair<QString, QString>> menus = {
        {Tr::tr("&File"), "new newProject open openRecent openExample projectFiles - save saveAs "
                          "saveAll closeFile - exportHeader exportMap - settings - quit"},
        {Tr::tr("&Edit"), "undo redo - cut copy paste selectAll - find replace findNext "
                          "findPrevious findInProject - "
                          "toggleComment indent unindent stepUp stepDown"},
        {Tr::tr("&Source"),
         "complete openAtCursor rename - goToDefinition goBack findUses showOutline nextProblem"},
        {Tr::tr("&View"), "displayDock canvasDock mapDock mirrorDock - problemsDock assetsDock "
                          "resultsDock debuggerDock testsDock "
                          "monitorDock resetLayout - zoomIn zoomOut foldAll nextFile nextPanel"},
        {Tr::tr("Desi&gn"),
         "design newScreen duplicateScreen - mapDock - newInstrument openInstrument"},
        {Tr::tr("&Run"),
         "restart powerOn reset watchdog brownOut - pause sound saveScreenshot copyScreenshot - "
         "toggleBreakpoint continue stepOver stepInto stepOut stepBack pickPixel - record runTests "
         "acceptTest"},
        {Tr::tr("&Display"), "build burn burnAll - connect mirrorDock monitorDock tryLines "
                             "tryMacro tryAfterEdit - "
                             "calibrate showCalibration - serve"},
        {Tr::tr("&Help"), "reference about"},
    };
    for (const auto &[title, names] : menus)
        fill(*window.menuBar()->addMenu(title), window, names);

    QToolBar *toolBar = window.addToolBar(Tr::tr("Tool bar"));
    toolBar->setObjectName("toolBar");
    toolBar->setMovable(false);
    toolBar->setIconSize({16, 16});
    fill(*toolBar, window,
         "new open save - undo redo find - design restart build burn portChooser connect "
         "mirrorDock - "
         "reference");
    for (const char *name : {"design", "restart", "build", "burn", "connect", "mirrorDock"}) {
        auto *button = qobject_cast<QToolButton *>(
            toolBar->widgetForAction(window.findChild<QAction *>(name)));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
}

} // namespace edip
