#pragma once

#include "studio/window/Workspace.h"

namespace edip {

class AssetFeature;

/// Opens the pixel editor on a file of the project or a new picture, and saves what it makes.
void addPixelActions(const Workspace &workspace, AssetFeature &assets);

} // namespace edip
