#pragma once

#include "device/Firmware.h"
#include "device/Model.h"
#include "device/Reply.h"
#include "formats/pictures/Raster.h"
#include "link/protocol/ProtocolClient.h"

namespace edip {

// Questions to a display. Like any command they stop its automatic macros. Whatever else they find
// in its send buffer, the client sets aside.

/// Waits for a display that is restarting or pausing in a macro, and frees one that is stuck in an
/// unfinished command, as after a cancelled burn. An answer to an earlier question does not count.
Result<DisplayInformation> askForInformation(ProtocolClient &client);

/// Such as "EA eDIPTFT43-A V1.0 Rev.A TP+".
Result<QString> askForVersion(ProtocolClient &client);

/// Sends commands, and returns all that the display queues until it is through with them.
Result<QByteArray> askForReplies(ProtocolClient &client, const Model &model,
                                 const QByteArray &commands);

/// One quick try whether the display is through with all that was sent, and between two commands.
/// `mark` tells the answer from those to earlier tries.
Result<bool> hasCaughtUp(ProtocolClient &client, int mark, Milliseconds patience);

/// Null if no model has a screen of that size.
const Model *modelWithScreen(QSize size);

/// `area` must lie on the screen.
Result<Raster> takeHardcopy(ProtocolClient &client, const Model &model, const QRect &area,
                            FirmwareVersion firmware = LatestFirmware);

} // namespace edip
