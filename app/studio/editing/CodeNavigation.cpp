#include "studio/editing/CodeNavigation.h"

#include "compiler/sources/StockLibrary.h"
#include "edit/Renaming.h"
#include "editor/assist/Assistant.h"
#include "editor/problems/PlaceList.h"
#include "editor/problems/ProblemList.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/FindBar.h"
#include "editor/source/SourceEditor.h"
#include "insight/Navigation.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"

#include <QComboBox>
#include <QDesktopServices>
#include <QFileInfo>
#include <QInputDialog>
#include <QMainWindow>
#include <QStatusBar>
#include <QUrl>

namespace edip {

CodeNavigation::CodeNavigation(const Workspace &workspace, const FindBar &findBar)
    : m_workspace(workspace)
    , m_places(workspace.addLazyDock(DockId::Results, tr("Results"),
                                     [this] {
                                         auto *list = new PlaceList;
                                         connect(list, &PlaceList::chosen, this,
                                                 &CodeNavigation::jumpTo);
                                         return list;
                                     }))
    , m_outline(new QComboBox)
{
    Project &project = workspace.project;
    auto *problems = new ProblemList;
    workspace.addDock(DockId::Problems, tr("Problems"), problems);
    auto *count = new ProblemCount;
    workspace.window.statusBar()->addPermanentWidget(count);
    connect(&project, &Project::compiled, problems, [problems, count](const CompileResult &result) {
        problems->showProblems(result.diagnostics);
        count->showProblems(result.diagnostics);
    });
    connect(count, &ProblemCount::clicked, this, [this, problems] {
        m_workspace.showDock(DockId::Problems);
        problems->scrollToTop();
        problems->setFocus();
    });
    connect(problems, &ProblemList::chosen, this, &CodeNavigation::jumpTo);
    connect(&findBar, &FindBar::listed, this, &CodeNavigation::list);
    addOutline();
    addRemedies(*problems);

    const auto onceCurrent = [this](void (CodeNavigation::*perform)()) {
        return [this, perform] {
            m_workspace.project.whenCurrent([this, perform] { (this->*perform)(); });
        };
    };
    const auto assistant = [this] {
        return m_workspace.tabs.currentEditor()->findChild<Assistant *>();
    };
    workspace.addAction(ActionId::NextProblem, tr("&Next Problem"), Qt::Key_F8,
                        [problems] { problems->chooseNext(); });
    workspace.addAction(ActionId::GoToDefinition, tr("Go to &Definition"), Qt::Key_F12,
                        onceCurrent(&CodeNavigation::goToDefinition));
    workspace.addAction(ActionId::GoBack, tr("Go &Back"), QKeySequence::Back, [this] { goBack(); });
    workspace.addAction(ActionId::FindUses, tr("Find &Uses"), QKeySequence("Shift+F12"),
                        onceCurrent(&CodeNavigation::findUses));
    workspace.addAction(ActionId::Rename, tr("&Rename Constant…"), Qt::Key_F2,
                        onceCurrent(&CodeNavigation::rename));
    workspace.addAction(ActionId::Complete, tr("&Complete"), QKeySequence("Ctrl+Space"),
                        [assistant] { assistant()->complete(); });
    workspace.addAction(
        ActionId::OpenAtCursor, tr("&Edit String, Font or File…"), QKeySequence("Alt+Return"),
        [this, assistant] {
            if (!assistant()->openAt(m_workspace.tabs.currentEditor()->cursorPosition()))
                m_workspace.mention(tr("The cursor is not on a string, a WinFont or a file name."));
        });
    connect(&workspace.tabs, &EditorTabs::projectChanged, this, [this] {
        m_trail.clear();
        if (m_places.isMade())
            m_places->clear();
    });
    connect(
        &workspace.tabs, &EditorTabs::editorAdded, this, [this, onceCurrent](SourceEditor *editor) {
            connect(new Assistant(*editor, m_workspace.project), &Assistant::definitionRequested,
                    this, onceCurrent(&CodeNavigation::goToDefinition));
        });
}

void CodeNavigation::addRemedies(const ProblemList &problems)
{
    const auto applyRemedy = [this](const Remedy &remedy) {
        if (const Status done = m_workspace.project.apply(remedy.edits); !done)
            m_workspace.activity.showOutcome(false, done.message());
    };

    // A remedy's edits fit only the text that was compiled.
    connect(&problems, &ProblemList::remedyChosen, this, [this, applyRemedy](const Remedy &remedy) {
        if (m_workspace.project.fitsText())
            applyRemedy(remedy);
    });
    const auto applyAtCursor = [this, &problems, applyRemedy] {
        const SourcePosition cursor = m_workspace.project.cursorPosition();
        if (const Remedy *remedy = problems.remedyAt(cursor.file, cursor.line))
            applyRemedy(*remedy);
        else
            m_workspace.mention(tr("No problem in this line has a remedy."));
    };
    m_workspace.addAction(
        ActionId::ApplyRemedy, tr("&Apply Remedy"), QKeySequence("Ctrl+."),
        [this, applyAtCursor] { m_workspace.project.whenCurrent(applyAtCursor); });
}

void CodeNavigation::addOutline()
{
    m_outline->setObjectName("outline");
    m_outline->setAccessibleName(tr("Outline"));
    m_outline->setPlaceholderText(tr("Outline"));
    m_outline->setMaxVisibleItems(30);
    m_outline->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_outline->setMinimumContentsLength(12);
    m_outline->view()->setMinimumWidth(44 * m_outline->fontMetrics().averageCharWidth());
    m_workspace.tabs.setCornerWidget(m_outline);
    m_workspace.addAction(ActionId::ShowOutline, tr("&Outline…"), QKeySequence("Ctrl+Shift+O"),
                          [this] { m_outline->showPopup(); });
    connect(&m_workspace.project, &Project::settled, this, &CodeNavigation::fillOutline);
    connect(&m_workspace.tabs, &EditorTabs::cursorChanged, this,
            &CodeNavigation::followCursorInOutline);
    connect(m_outline, &QComboBox::activated, this, [this](int row) {
        const SourceMap &map = m_workspace.project.result().sourceMap;
        if (const auto object = map.find(m_outlineKeys.at(row)); object != map.end())
            jumpTo(object->second.definition);
    });
}

void CodeNavigation::fillOutline()
{
    const CompileResult &build = m_workspace.project.result();
    m_outlineKeys = outlineOf(build);
    QStringList titles;
    for (const ObjectKey &key : m_outlineKeys)
        titles.append(titleOf(build, key));
    if (std::exchange(m_outlineTitles, titles) != titles) {
        m_outline->clear();
        m_outline->addItems(titles);
    }
    followCursorInOutline();
}

void CodeNavigation::followCursorInOutline()
{
    const Project &project = m_workspace.project;
    if (!m_workspace.tabs.currentEditor() || !project.fitsText())
        return;
    const SourcePosition cursor = project.cursorPosition();
    const std::optional<ObjectKey> macro =
        macroAt(project.result().sourceMap, cursor.file, cursor.line);
    const auto entry = std::ranges::find(m_outlineKeys, macro);
    m_outline->setCurrentIndex(
        entry == m_outlineKeys.end() ? -1 : static_cast<int>(entry - m_outlineKeys.begin()));
}

void CodeNavigation::goToDefinition()
{
    const Project &project = m_workspace.project;
    const std::optional<SourceLocation> definition =
        definitionAt(project.result(), project.cursorPosition());
    if (!definition)
        m_workspace.mention(tr("Nothing at the cursor has a definition."));
    else if (definition->line == 0)
        openFile(definition->file);
    else
        jumpTo(*definition);
}

/// Only what is a picture by name goes to another program; a project must not start anything else.
void CodeNavigation::openFile(const QString &path)
{
    static const QStringList pictures = {"bmp", "png", "gif", "jpg", "jpeg", "tga"};
    const Project &project = m_workspace.project;
    const QString suffix = QFileInfo(path).suffix().toLower();
    const std::optional<ObjectKey> object = objectAt(project.result(), project.cursorPosition());
    if (!object || suffix == "fxt") {
        jumpTo({path, 1});
        return;
    }
    emit assetRequested(*object);
    if (pictures.contains(suffix) && !isStockFile(path))
        QDesktopServices::openUrl(QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()));
}

void CodeNavigation::jumpTo(const SourceLocation &location)
{
    m_trail.push_back(m_workspace.project.cursorPosition());
    m_workspace.project.goTo(SourceLocation(location)); // A copy, since going there may build anew.
}

void CodeNavigation::goBack()
{
    if (m_trail.empty())
        return;
    const SourcePosition place = m_trail.back();
    m_trail.pop_back();
    m_workspace.project.goTo({place.file, place.line, {place.column, place.column}});
}

void CodeNavigation::findUses()
{
    const Project &project = m_workspace.project;
    const std::vector<SourceLocation> places = usesAt(project.result(), project.cursorPosition());
    if (places.empty())
        m_workspace.mention(tr("There is no constant, macro or asset at the cursor."));
    else
        list(tr("Uses"), places);
}

void CodeNavigation::rename()
{
    Project &project = m_workspace.project;
    const SourcePosition cursor = project.cursorPosition();
    const SourceNote *note = noteAt(project.result(), cursor);
    if (!note || !note->isName()) {
        m_workspace.mention(tr("There is no constant at the cursor."));
        return;
    }
    bool isAccepted = false;
    const QString name =
        QInputDialog::getText(&m_workspace.window, tr("Rename Constant"), tr("New name"),
                              QLineEdit::Normal, QString(note->text), &isAccepted)
            .trimmed();
    if (!isAccepted)
        return;
    project.whenCurrent([this, cursor, name] {
        const Result<TextEdits> edits = renameAt(m_workspace.project.result(), cursor, name);
        if (const Status done = edits ? m_workspace.project.apply(*edits) : edits.failure(); !done)
            m_workspace.activity.showOutcome(false, tr("Not renamed: %1").arg(done.message()));
        else
            m_workspace.mention(tr("Places renamed: %1.").arg(edits->size()));
    });
}

void CodeNavigation::list(const QString &title, const std::vector<SourceLocation> &places)
{
    m_places->showPlaces(title, m_workspace.project.result(), places);
    m_workspace.showDock(DockId::Results);
}

} // namespace edip
