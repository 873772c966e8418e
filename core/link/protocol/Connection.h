#pragma once

#include "link/line/TappedLine.h"
#include "link/protocol/Discovery.h"

namespace edip {

struct ConnectionTarget {
    QString port;
    DisplaySearch search;

    bool operator==(const ConnectionTarget &) const = default;
};

/// An open port with a known display at its end. Use it only in the thread that opened it.
class Connection
{
public:
    static Result<std::unique_ptr<Connection>> open(const ConnectionTarget &target,
                                                    std::function<bool()> isCancelled);

    /// The same on a line that is open already.
    static Result<std::unique_ptr<Connection>> over(std::unique_ptr<Transport> line,
                                                    const DisplaySearch &search,
                                                    std::function<bool()> isCancelled = {});

    Q_DISABLE_COPY_MOVE(Connection)

    /// Leaves a bus deselected.
    ~Connection(); // NOLINT(bugprone-exception-escape)

    ProtocolClient &client() { return m_client; }
    const DisplayIdentity &display() const { return m_display; }
    const Model &model() const { return *m_display.model; }

    /// Hears all traffic from now on.
    void setListener(TappedLine::Listener listener) { m_line.setListener(std::move(listener)); }

private:
    Connection(std::unique_ptr<Transport> line, std::function<bool()> isCancelled);

    TappedLine m_line;
    ProtocolClient m_client;
    DisplayIdentity m_display;
};

} // namespace edip
