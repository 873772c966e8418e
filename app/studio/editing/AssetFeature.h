#pragma once

#include "device/ObjectKind.h"
#include "studio/Workspace.h"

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

    void show(const ObjectKey &object);

    /// Without a kind, the file decides.
    void add(const QString &path, std::optional<ObjectKind> kind);

private:
    Workspace m_workspace;
    AssetPanel *m_panel;
};

} // namespace edip
