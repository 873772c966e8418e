#pragma once

#include "device/Model.h"
#include "device/Reply.h"
#include "formats/Raster.h"
#include "link/ProtocolClient.h"

namespace edip {

// Questions to a display. Like any command they stop its automatic macros, and they take from its
// send buffer whatever else is waiting there.

/// Waits for a display that is restarting or pausing in a macro.
Result<DisplayInformation> askForInformation(ProtocolClient &client);

/// Null if no model has a screen of that size.
const Model *modelWithScreen(QSize size);

/// The whole screen. `size` is the one that the display reports, which `#DO` can turn.
Result<Raster> takeHardcopy(ProtocolClient &client, const Model &model, QSize size);

} // namespace edip
