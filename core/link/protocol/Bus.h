#pragma once

#include "link/protocol/ProtocolClient.h"

namespace edip {

// Several displays may share an RS-485 bus. Each that is selected takes every packet, and selecting
// one need not deselect another.

/// Selects the display with this address, and returns whether it answers. It takes one quick try.
Result<bool> reachOnBus(ProtocolClient &client, int address, Milliseconds patience);

/// Like reachOnBus(), where some display is selected already: that is deselected first, and
/// selected again if nobody has the address.
Result<bool> reachAloneOnBus(ProtocolClient &client, int address, Milliseconds patience);

/// Those of the addresses that pins can have at which a display answers. Each is left deselected.
Result<QList<int>> scanBus(ProtocolClient &client);

} // namespace edip
