#pragma once

#include "studio/window/Workspace.h"

namespace edip {

class AssetFeature;

/// Those that design an instrument, and add its file to the project.
void addInstrumentActions(const Workspace &workspace, AssetFeature &assets);

} // namespace edip
