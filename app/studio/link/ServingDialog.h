#pragma once

#include "studio/link/PortServer.h"

class QSettings;

namespace edip {

/// Asks on which port the simulator shall listen, and remembers the answer. None if cancelled.
std::optional<ServingOptions> askForServingOptions(QSettings &settings, QWidget *parent);

} // namespace edip
