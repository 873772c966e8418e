#include "studio/design/CanvasFeature.h"

#include "canvas/Tidying.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/screens/Screens.h"
#include "canvas/values/Conversion.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "preview/canvas/CanvasPanel.h"
#include "preview/canvas/CanvasView.h"
#include "preview/canvas/dialogs/NavigationDialog.h"
#include "preview/canvas/dialogs/ThemeChooser.h"
#include "studio/project/Project.h"

#include <QAction>
#include <QDockWidget>
#include <QFileInfo>
#include <QMainWindow>
#include <QScopedValueRollback>
#include <QTimer>

namespace edip {

CanvasFeature::CanvasFeature(const Workspace &workspace)
    : m_workspace(workspace)
    , m_panel(workspace.addLazyDock(DockId::Canvas, tr("Canvas"), [this] { return makePanel(); }))
{
    workspace.addAction(ActionId::NewScreen, tr("&New Screen"), QKeySequence("Ctrl+M"),
                        [this] { addScreen(false); });
    workspace.addAction(ActionId::DuplicateScreen, tr("&Duplicate Screen"), {},
                        [this] { addScreen(true); });
    workspace.addAction(ActionId::Theme, tr("&Theme…"), {}, [this] { openDialog(changeTheme); });
    workspace.addAction(ActionId::NavigationBar, tr("Navigation &Bar…"), {},
                        [this] { openDialog(editNavigationBar); });
    workspace.addAction(ActionId::UseValues, tr("Use Screens and &Values"), {}, [this] {
        m_workspace.showDock(DockId::Canvas);
        perform(forScene(useScreensAndValues));
        if (m_applied)
            m_workspace.mention(tr("Converted. Export the driver again. The host now hears every "
                                   "key, so recorded tests may have new replies."));
    });
    connect(m_panel.dock(), &QDockWidget::visibilityChanged, this, [this](bool isVisible) {
        m_isInSight = isVisible;
        refresh();
        followCursor();
    });

    const Project &project = workspace.project;
    connect(&project, &Project::planStarted, this, &CanvasFeature::showSketch);
    // The user waits for this picture, so it is painted before the other panels get the build.
    connect(&project, &Project::planArrived, this, [this] {
        finishChange();
        refresh();
        if (m_isInSight)
            m_panel->repaint();
    });
    connect(&project, &Project::compiled, this, &CanvasFeature::finishChange);
    connect(&project, &Project::settled, this, [this] {
        refresh();
        followCursor();
    });
    connect(&workspace.tabs, &EditorTabs::cursorChanged, this, &CanvasFeature::followCursor);
    connect(&workspace.tabs, &EditorTabs::projectChanged, this, [this] {
        m_macro.reset();
        m_applied.reset();
        m_gestures.clear();
        m_view = {};
        m_page = 0;
        if (m_panel.isMade())
            explain({});
        m_sheet.setScene(nullptr);
    });
    connect(&workspace.tabs.history(), &LinkedUndo::undone, this,
            [this](UndoStep step) { returnTo(step, &ShownMacros::before); });
    connect(&workspace.tabs.history(), &LinkedUndo::redone, this,
            [this](UndoStep step) { returnTo(step, &ShownMacros::after); });
    connect(&m_sheet, &Sheet::proposed, this, &CanvasFeature::perform);
    connect(&m_sheet, &Sheet::viewWanted, this, &CanvasFeature::showView);
    connect(&m_sheet, &Sheet::objectChosen, this, [this](const SceneObject &object) {
        explain(checkUnlocked(*m_sheet.scene(), {&object}).message());
        if (m_workspace.project.isCurrent())
            goToLine(m_sheet.scene()->mainStep(object).source->location);
        else
            goToSelectionOnceBuilt();
    });
}

CanvasPanel *CanvasFeature::makePanel()
{
    auto *panel =
        new CanvasPanel(m_sheet, m_workspace.settings,
                        m_workspace.actions({ActionId::NewScreen, ActionId::DuplicateScreen}),
                        m_workspace.actions({ActionId::Theme, ActionId::SourceBeside}));
    connect(panel, &CanvasPanel::macroChosen, this,
            [this](const ObjectKey &macro) { show(macro, m_page); });
    connect(panel, &CanvasPanel::pageChosen, this, [this](int page) {
        m_page = page;
        m_macro = macroOnPage(m_sheet.scene()->build().sourceMap, m_sheet.scene()->macro(), page)
                      .value_or(m_sheet.scene()->macro());
        refresh();
    });
    return panel;
}

void CanvasFeature::show(const ObjectKey &macro, int page)
{
    m_workspace.showDock(DockId::Canvas);
    m_page = page;
    showMacro(macro);
    if (const SharedScene scene = m_sheet.scene())
        goToLine(scene->build().sourceMap.at(scene->macro()).definition);
}

void CanvasFeature::placePicture(const QString &path)
{
    m_workspace.showDock(DockId::Canvas);
    perform([path](const Scene &scene, const Objects &) {
        return placeFile(scene, path, scene.picture().bounds().center());
    });
}

void CanvasFeature::showMacro(const ObjectKey &macro)
{
    // A macro that the chosen page replaces is seen only on its own.
    const CompileResult &build = *m_workspace.project.lastGoodResult();
    if (macroOnPage(build.sourceMap, macro, m_page) != macro)
        m_page = macro.page;
    if (std::exchange(m_macro, macro) != macro)
        m_view.opened.clear();
    refresh();
}

void CanvasFeature::refresh()
{
    const Project &project = m_workspace.project;
    if (!m_isInSight)
        return;
    m_panel->showSource(project.model(), !project.result().upload);
    const SharedDesign &design = project.design();
    if (design && (!m_macro || !design->build().sourceMap.contains(*m_macro)))
        m_macro = design->firstScreen();
    if (m_page != 0 && design && std::ranges::count(design->pages(), m_page) == 0)
        m_page = 0;

    const SharedScene old = m_sheet.scene();
    if (!design || !m_macro)
        m_sheet.setScene(nullptr);
    else if (!old || old->sharedDesign() != design || old->macro() != *m_macro
             || old->page() != m_page || old->view() != m_view)
        m_sheet.setScene(std::make_shared<const Scene>(sceneOf(design, *m_macro, m_page, m_view)));
    if (m_sheet.scene())
        m_view = m_sheet.scene()->view();
    showMessage();
}

CanvasFeature::Situation CanvasFeature::situation() const
{
    const CompileResult &build = m_workspace.project.result();
    return {m_macro, m_page, !build.upload, build.sourceTexts};
}

void CanvasFeature::explain(const QString &text)
{
    m_explanation = text;
    m_explained = situation();
    showMessage();
}

/// A new build alone does not end an explanation: any file in the folder may have caused it.
void CanvasFeature::showMessage()
{
    const Project &project = m_workspace.project;
    if (m_explained != situation())
        m_explanation.clear();
    const bool isOutdated = !project.result().upload && project.lastGoodResult()->upload;
    m_panel->showMessage(isOutdated && m_explanation.isEmpty()
                             ? tr("Outdated: the source has errors")
                             : m_explanation);
}

void CanvasFeature::followCursor()
{
    const Project &project = m_workspace.project;
    if (!m_isInSight || !project.isCurrent() || !project.result().upload || m_applied)
        return;
    const SourcePosition position = project.cursorPosition();
    const std::pair line(position.file, position.line);
    const SourceMap &macros = project.result().sourceMap;
    const std::optional<ObjectKey> around = macroAt(macros, position.file, position.line);
    if (std::exchange(m_cursorLine, line) == line || !around)
        return;

    // A line of a part is shown in the placing that is open, or else in one on this screen, or else
    // in its first.
    const auto stepsOfLine = [&line](const Scene &scene) {
        std::vector<const Step *> found;
        for (const Step &step : scene.steps()) {
            if (std::pair(step.source->location.file, step.source->location.line) == line)
                found.push_back(&step);
        }
        std::stable_partition(found.begin(), found.end(), [&scene](const Step *step) {
            return scene.placingOf(scene.indexOf(*step)) == scene.openedPlacing();
        });
        return found;
    };
    refresh();
    const bool isPartOnShow = around->kind == ObjectKind::Placing && m_sheet.scene()
                              && !stepsOfLine(*m_sheet.scene()).empty();
    const std::optional<ObjectKey> macro = isPartOnShow ? m_macro : storedMacroOf(macros, *around);
    if (!macro)
        return;
    showMacro(*macro);
    const SharedScene scene = m_sheet.scene();
    const std::vector<const Step *> steps = stepsOfLine(*scene);
    const std::optional<int> placing =
        steps.empty() ? std::nullopt : scene->placingOf(scene->indexOf(*steps.front()));
    ObjectIds ids;
    for (const Step *step : steps) {
        if (const SceneObject *object = scene->objectWith(step->ref);
            object && object->placing == placing)
            ids.push_back(object->id);
    }
    m_view = scene->viewInto(placing);
    refresh();
    m_sheet.restoreSelection(ids);
}

/// Leaves the focus where it is, and makes no fuss about a file that has gone.
void CanvasFeature::goToLine(const SourceLocation &place)
{
    if (!m_workspace.tabs.find(place.file) && !QFileInfo::exists(place.file))
        return;
    QWidget *focused = m_workspace.window.focusWidget();
    m_cursorLine = {place.file, place.line};
    const QScopedValueRollback unseen(m_isInSight, false); // Opening a file moves the cursor twice.
    if (SourceEditor *editor = m_workspace.tabs.openFile(place.file))
        editor->select({place.line, place.range.start}, {place.line, place.range.start});
    if (focused && focused->isVisible())
        focused->setFocus();
}

/// The lines may have moved. Does nothing if the user has moved the cursor meanwhile.
void CanvasFeature::goToSelectionOnceBuilt()
{
    Project &project = m_workspace.project;
    project.whenCurrent([this, &project, cursor = project.cursorPosition()] {
        if (project.cursorPosition() != cursor || !project.result().upload)
            return;
        refresh();
        if (m_isInSight && !m_sheet.selection().empty())
            goToLine(m_sheet.scene()->mainStep(*m_sheet.selection().back()).source->location);
    });
}

void CanvasFeature::perform(const Gesture &gesture)
{
    m_workspace.project.whenCurrent([this, gesture] {
        const QScopedValueRollback seen(m_isInSight, true);
        refresh();
        if (!m_workspace.project.result().upload || !m_sheet.scene())
            apply(Failure{tr("mend the errors in the source first")});
        else
            apply(gesture(*m_sheet.scene(), m_sheet.selection()));
    });
}

void CanvasFeature::openDialog(void (*open)(Sheet &, QWidget *))
{
    m_workspace.showDock(DockId::Canvas);
    const QScopedValueRollback seen(m_isInSight, true);
    refresh();
    if (m_sheet.scene())
        open(m_sheet, &*m_panel);
    else
        apply(Failure{tr("mend the errors in the source first")});
}

void CanvasFeature::addScreen(bool isCopy)
{
    m_workspace.showDock(DockId::Canvas);
    m_workspace.project.whenCurrent([this, isCopy] {
        const QScopedValueRollback seen(m_isInSight, true);
        const Project &project = m_workspace.project;
        refresh();
        apply(project.result().upload
                  ? edip::addScreen(*project.design(), isCopy ? m_macro : std::nullopt)
                  : Failure{tr("mend the errors in the source first")});
    });
}

void CanvasFeature::apply(const Result<Change> &change)
{
    EditContext context = m_workspace.project.editContext();
    context.scene = m_sheet.scene();
    context.selection = idsOf(m_sheet.selection());
    const Result<Plan> plan = planGesture(change, context);
    const Status done = plan ? carryOut(*plan) : plan.failure();
    explain(done ? QString() : tr("Not done: %1.").arg(done.message()));
    if (m_applied)
        return;
    if (done && plan->view)
        showView(*plan->view);
    m_panel->forgetGesture();
    if (done && plan->macro && plan->opensSource)
        m_workspace.project.goTo(
            SourceLocation(m_sheet.scene()->build().sourceMap.at(*plan->macro).definition));
}

/// It stays until the plan's outcome has come, or the plan has been refused.
void CanvasFeature::showSketch(const TextEdits &edits)
{
    Project &project = m_workspace.project;
    if (!m_isInSight || !m_sheet.scene() || m_sheet.scene()->sharedDesign() != project.design())
        return;
    std::optional<Raster> sketch = sketchAfter(*m_sheet.scene(), edits, project.editContext());
    if (!sketch)
        return;
    m_panel->showSketch(std::move(*sketch));
    QTimer::singleShot(0, this, [this, &project] {
        project.whenCurrent([this] {
            refresh();
            m_panel->forgetGesture();
        });
    });
}

void CanvasFeature::showView(const SceneView &view)
{
    m_view = view;
    refresh();
}

Status CanvasFeature::carryOut(const Plan &plan)
{
    const LinkedUndo &history = m_workspace.tabs.history();
    const UndoStep earlier = history.newestStep();
    m_applied = plan;
    Status done = m_workspace.project.apply(plan);
    if (history.newestStep() == earlier)
        m_applied.reset(); // No text has changed, so no build will come.
    else
        m_gestures[history.newestStep()] = {m_macro,
                                            plan.macro && !plan.opensSource ? plan.macro : m_macro};
    return done;
}

/// Undo takes the cursor to the lines that have changed, which may be those of a part or of another
/// screen. The canvas shows the screen on which the gesture was made instead of following it.
void CanvasFeature::returnTo(UndoStep step, std::optional<ObjectKey> ShownMacros::*side)
{
    if (const auto gesture = m_gestures.find(step); gesture != m_gestures.end() && m_isInSight)
        m_applied = Plan{.macro = gesture->second.*side};
}

void CanvasFeature::finishChange()
{
    const std::optional<Plan> change = std::exchange(m_applied, std::nullopt);
    if (!change)
        return;
    const Project &project = m_workspace.project;
    const SourcePosition cursor = project.cursorPosition();
    m_cursorLine = {cursor.file, cursor.line};
    const QScopedValueRollback seen(m_isInSight, true);
    m_view = change->view.value_or(m_view);
    if (!project.result().upload) {
        refresh();
        m_panel->forgetGesture();
    } else if (const auto &macros = project.result().sourceMap;
               change->opensSource && change->macro && macros.contains(*change->macro)) {
        const SourceLocation heading = macros.at(*change->macro).definition;
        m_workspace.project.goTo(
            {heading.file, heading.line, {heading.range.end, heading.range.end}});
    } else if (change->macro && change->macro != m_macro && macros.contains(*change->macro)) {
        showMacro(*change->macro);
        goToLine(macros.at(*change->macro).definition);
    } else {
        refresh();
        if (change->selection)
            m_sheet.restoreSelection(*change->selection);

        // Undo works on the current file, so the cursor stays in one that has changed.
        const SceneObject *object =
            m_sheet.selection().empty() ? nullptr : m_sheet.selection().front();
        const SourceLocation place =
            object ? m_sheet.scene()->mainStep(*object).source->location : SourceLocation();
        if (place.file == cursor.file)
            goToLine(place);
    }
}

} // namespace edip
