#pragma once

#include "studio/window/Workspace.h"

namespace edip {

/// Empty while the project has no name.
QString projectFolder(const Workspace &workspace);

/// `suggestion` is relative to the project's folder, and its ending is added to a name without one.
/// Empty if the user cancels.
QString askWhereToSave(const Workspace &workspace, const QString &title, const QString &suggestion,
                       const QString &filter);

} // namespace edip
