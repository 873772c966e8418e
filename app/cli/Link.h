#pragma once

#include "cli/Arguments.h"

namespace edip::cli {

/// A display at a port, for the subcommands that talk to one. From then on Ctrl+C cancels.
struct Link {
    QString port;
    std::unique_ptr<Connection> connection;

    /// Prints why it fails.
    static std::optional<Link> open(const PortChoice &choice, const TransferHints &source = {});

    ProtocolClient &client() const { return connection->client(); }
    const DisplayIdentity &display() const { return connection->display(); }

    /// Prints a note, with the port as its place.
    void note(const QString &text) const { report({Severity::Note, {port}, text}); }

    /// Prints a failure, with the port as its place.
    ExitCode conclude(const Status &status) const { return cli::conclude(port, status); }
};

/// Wrong usage if neither the options nor the source name a port.
std::optional<ExitCode> exitWithoutPort(Arguments &arguments, const TransferHints &source);

} // namespace edip::cli
