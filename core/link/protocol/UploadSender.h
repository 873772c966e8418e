#pragma once

#include "device/Model.h"
#include "link/protocol/ProtocolClient.h"

namespace edip {

/// Completes a record. What is left over of it only moves the terminal's cursor.
constexpr char RecordFiller = '\r';

/// Sends an upload file, and tells `progressed` how many of its bytes the display has taken.
///
/// A packet that is taken twice or not at all would shift a record, so that the display runs data
/// as commands. Therefore each record starts a packet, and after silence it is filled up and sent
/// again as a whole. With the protocol off nothing holds the bytes back while the display writes,
/// so it is asked after each record, and one that it did not get whole is sent again more slowly.
/// After cancelling, too, the record is filled up, so that the display takes commands again.
Status sendUpload(ProtocolClient &client, const Model &model, const QByteArray &file,
                  const std::function<void(qsizetype sentBytes)> &progressed);

} // namespace edip
