#pragma once

#include "device/Model.h"
#include "device/Reply.h"
#include "link/ProtocolClient.h"
#include "link/SerialTransport.h"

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
    QString firmware;
    DisplayInformation information;
    int baud = DefaultBaud;
    Protocol protocol = Protocol::Small;

    /// Such as "eDIP240-7 at 115200 baud".
    QString text() const;
};

/// Finds the baud rate, whether the protocol is on, and the model. The client is left set to them.
Result<DisplayIdentity> findDisplay(ProtocolClient &client, const DisplaySearch &search);

/// Fails, naming both, if the display is not the model that a project is for.
Status checkModel(const DisplayInformation &display, const Model &wanted);

} // namespace edip
