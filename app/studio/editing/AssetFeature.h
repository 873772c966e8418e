#pragma once

#include "edit/AssetLines.h"
#include "studio/window/Workspace.h"

#include <QObject>

#include <optional>

namespace edip {

class AssetPanel;

/// Connects the assets panel to the source.
class AssetFeature : public QObject
{
    Q_OBJECT

public:
    explicit AssetFeature(const Workspace &workspace);

    const LazyPanel<AssetPanel> &panel() const { return m_panel; }
    void show(const ObjectKey &object);

    /// Without a kind, the file decides.
    void add(const QString &path, std::optional<ObjectKind> kind);

signals:
    /// In place of a line in the source, while that is hidden.
    void placingWanted(const QString &path);

    void pixelEditRequested(const edip::ObjectKey &object);

private:
    AssetPanel *makePanel();

    /// Without a path, the user picks a typeface.
    void addFont(const QString &path);

    /// Unless it would break the build.
    void write(const Result<AssetLine> &line, const QString &path);

    Workspace m_workspace;
    LazyPanel<AssetPanel> m_panel;
};

} // namespace edip
