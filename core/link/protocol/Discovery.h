#pragma once

#include "device/Firmware.h"
#include "device/Model.h"
#include "device/Reply.h"
#include "link/line/SerialTransport.h"
#include "link/protocol/ProtocolClient.h"

namespace edip {

/// Every rate that some model can be strapped to, the likeliest first.
QList<int> standardBaudRates();

struct DisplaySearch {
    QList<int> baudRates = {DefaultBaud}; ///< In the order in which to try them.
    std::optional<int> busAddress;

    bool operator==(const DisplaySearch &) const = default;
};

struct DisplayIdentity {
    const Model *model = nullptr;
    QString firmware; ///< In the display's words.
    DisplayInformation information;
    int baud = DefaultBaud;
    Protocol protocol = Protocol::Small;
    Milliseconds latency{0}; ///< What a round trip takes beyond the time of its bytes on the wire.

    FirmwareVersion version() const { return firmwareVersionIn(firmware); }

    /// Such as "eDIP240-7 at 115200 baud".
    QString text() const;
};

/// Finds the baud rate, whether the protocol is on, and the model. The client is left set to them.
Result<DisplayIdentity> findDisplay(ProtocolClient &client, const DisplaySearch &search);

/// Asks a display that answers for its model, firmware and memory as they are now.
Result<DisplayIdentity> identifyDisplay(ProtocolClient &client);

/// Fails, naming both, if the display is not the model that a project is for.
Status checkModel(const DisplayIdentity &display, const Model &wanted);

} // namespace edip
