#pragma once

#include "compiler/Compiler.h"
#include "link/protocol/Connection.h"

namespace edip {

/// What the user has said about the line. The source fills the gaps.
struct PortChoice {
    std::optional<QString> port;
    std::optional<int> baud;
    std::optional<int> busAddress;
};

/// Whether the source has a `COMx` or `USB` line.
bool namesPort(const TransferHints &source);

/// Fails if neither names a port, or the source's is not among `attached`.
Result<ConnectionTarget> chooseTarget(const PortChoice &user, const TransferHints &source,
                                      const QList<PortDescription> &attached);

} // namespace edip
