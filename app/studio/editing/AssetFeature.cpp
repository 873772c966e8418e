#include "studio/editing/AssetFeature.h"

#include "editor/AssetPanel.h"
#include "editor/EditorTabs.h"
#include "insight/AssetLines.h"
#include "studio/ActivityBar.h"
#include "studio/Project.h"

#include <QDir>

namespace edip {

AssetFeature::AssetFeature(const Workspace &workspace)
    : m_workspace(workspace)
    , m_panel(new AssetPanel(workspace.project))
{
    workspace.addDock(DockId::Assets, tr("Assets"), m_panel);
    connect(&workspace.project, &Project::compiled, m_panel, &AssetPanel::refresh);
    connect(m_panel, &AssetPanel::addRequested, this, &AssetFeature::add);
    connect(m_panel, &AssetPanel::chosen, this,
            [&project = workspace.project](const ObjectKey &object) {
                project.goTo(SourceLocation(project.result().sourceMap.at(object).definition));
            });
}

void AssetFeature::show(const ObjectKey &object)
{
    m_workspace.showDock(DockId::Assets);
    m_panel->select(object);
}

void AssetFeature::add(const QString &path, std::optional<ObjectKind> kind)
{
    m_workspace.project.whenCurrent([this, path, kind] {
        const Project &project = m_workspace.project;
        const Result<ObjectKind> chosen = kind ? *kind : likelyAssetKind(project.model(), path);
        const Result<TextEdit> edit =
            chosen ? addAssetLine(project.result(), *chosen, path, m_panel->page())
                   : chosen.failure();
        if (!edit) {
            m_workspace.activity.showOutcome(false, QDir::toNativeSeparators(path) + ": "
                                                        + edit.message());
        } else if (m_workspace.tabs.apply({*edit})) {
            m_workspace.project.goTo({edit->file, edit->from.line + 1});
            m_workspace.showDock(DockId::Assets);
        }
    });
}

} // namespace edip
