#include "studio/editing/AssetFeature.h"

#include "editor/source/EditorTabs.h"
#include "formats/fonts/Sfnt.h"
#include "preview/assets/AssetPanel.h"
#include "preview/assets/FontDialog.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"

#include <QAction>
#include <QDir>
#include <QMainWindow>
#include <QTimer>

namespace edip {

AssetFeature::AssetFeature(const Workspace &workspace)
    : m_workspace(workspace)
    , m_panel(workspace.addLazyDock(DockId::Assets, tr("Assets"), [this] { return makePanel(); }))
{
    workspace.addAction(ActionId::AddFont, tr("Add &Font…"), {}, [this] { addFont({}); });
    workspace.addAction(ActionId::AddPicture, tr("Add &Picture…"), {},
                        [this] { m_panel->chooseFile(ObjectKind::Picture, tr("Add Picture")); });
}

AssetPanel *AssetFeature::makePanel()
{
    Project &project = m_workspace.project;
    auto *panel = new AssetPanel(project);
    connect(&project, &Project::settled, panel, &AssetPanel::refresh);
    connect(panel, &AssetPanel::addRequested, this, &AssetFeature::add);
    connect(panel, &AssetPanel::fontRequested, m_workspace.action(ActionId::AddFont),
            &QAction::trigger);
    connect(panel, &AssetPanel::pixelPictureRequested,
            m_workspace.action(ActionId::NewPixelPicture), &QAction::trigger);
    connect(panel, &AssetPanel::pixelEditRequested, this, &AssetFeature::pixelEditRequested);
    connect(panel, &AssetPanel::chosen, this, [&project](const ObjectKey &object) {
        project.goTo(SourceLocation(project.result().sourceMap.at(object).definition));
    });
    return panel;
}

void AssetFeature::show(const ObjectKey &object)
{
    m_workspace.showDock(DockId::Assets);
    m_panel->select(object);
}

void AssetFeature::add(const QString &path, std::optional<ObjectKind> kind)
{
    if (kind.value_or(ObjectKind::Font) == ObjectKind::Font && isTypefaceName(path)) {
        // Later, so that the dialog does not hold up the program that the file came from.
        QTimer::singleShot(0, this, [this, path] { addFont(path); });
        return;
    }
    m_workspace.project.whenCurrent([this, path, kind] {
        const Project &project = m_workspace.project;
        const Result<ObjectKind> chosen = kind ? *kind : likelyAssetKind(project.model(), path);
        const bool canBePlaced =
            chosen
            && (*chosen == ObjectKind::Picture || *chosen == ObjectKind::Animation
                || *chosen == ObjectKind::Instrument);
        if (canBePlaced && m_workspace.window.centralWidget()->isHidden()) {
            emit placingWanted(path);
            return;
        }
        const Result<QString> file =
            chosen ? fileArgument(project.result(), path) : chosen.failure();
        write(file ? addAssetLine(project.result(), *chosen, *file, m_panel->page())
                   : file.failure(),
              path);
    });
}

void AssetFeature::addFont(const QString &path)
{
    m_workspace.project.whenCurrent([this, path] {
        const Project &project = m_workspace.project;
        FontDialog dialog(project, path, m_panel->page(), &m_workspace.window);
        if (dialog.exec() != QDialog::Accepted)
            return;
        FontDraft draft = dialog.draft();
        const QString original = draft.path;
        const Result<QString> copy = copyFontToProject(project.result(), original);
        draft.path = copy ? *copy : QString();
        write(copy ? draft.line(project.result(), m_panel->page()) : copy.failure(), original);
    });
}

void AssetFeature::write(const Result<AssetLine> &line, const QString &path)
{
    const Result<SharedResult> trial =
        line ? m_workspace.project.tryEdits({line->edit}) : line.failure();
    if (const Status done =
            trial ? m_workspace.project.apply(TextEdits{line->edit}) : trial.failure();
        !done) {
        m_workspace.activity.showOutcome(false,
                                         QDir::toNativeSeparators(path) + ": " + done.message());
    } else {
        m_workspace.project.goTo({line->edit.file, line->edit.from.line + 1});
        m_workspace.showDock(DockId::Assets);
    }
}

} // namespace edip
