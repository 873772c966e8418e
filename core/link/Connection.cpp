#include "link/Connection.h"

namespace edip {

Connection::Connection(std::unique_ptr<Transport> line, std::function<bool()> isCancelled)
    : m_line(std::move(line), Traffic::Direction::ToDisplay,
             [this](const Traffic &traffic) {
                 if (m_listener)
                     m_listener(traffic);
             })
    , m_client(m_line, std::move(isCancelled))
{}

Result<std::unique_ptr<Connection>> Connection::open(const ConnectionTarget &target,
                                                     std::function<bool()> isCancelled)
{
    Result<std::unique_ptr<Transport>> line = openSerialPort({target.port});
    if (!line)
        return line.failure();
    std::unique_ptr<Connection> connection(
        new Connection(std::move(*line), std::move(isCancelled)));
    const Result<DisplayIdentity> display = findDisplay(connection->m_client, target.search);
    if (!display)
        return display.failure();
    connection->m_display = *display;
    return connection;
}

} // namespace edip
