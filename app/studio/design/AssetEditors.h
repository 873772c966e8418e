#pragma once

#include "studio/window/Workspace.h"

namespace edip {

class AssetFeature;

/// The actions of the pixel editor and the instrument designer. They open a file of the project or
/// a new one, and save what they make.
void addAssetEditors(const Workspace &workspace, AssetFeature &assets);

} // namespace edip
