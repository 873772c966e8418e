#pragma once

#include "device/Model.h"
#include "link/protocol/ProtocolClient.h"

#include <QList>

namespace edip {

/// Waits for a display that has been sent restartCommands(). On a bus that deselects it, so it is
/// selected again: at its address, or else at one of `otherAddresses`.
Status awaitRestart(ProtocolClient &client, const QList<int> &otherAddresses = {});

/// Sends those commands, and waits likewise.
Status restartDisplay(ProtocolClient &client, const Model &model,
                      const QList<int> &otherAddresses = {});

} // namespace edip
