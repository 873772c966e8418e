#pragma once

#include "studio/Workspace.h"

namespace edip {

class AssetFeature;

/// The actions that make files: the host's header, and instruments.
void addExportActions(const Workspace &workspace, AssetFeature &assets);

} // namespace edip
