#include "link/protocol/Connection.h"

#include "link/line/EchoFreeLine.h"

namespace edip {

Connection::Connection(std::unique_ptr<Transport> line, std::function<bool()> isCancelled)
    : m_line(std::make_unique<EchoFreeLine>(std::move(line)), Traffic::Direction::ToDisplay)
    , m_client(m_line, std::move(isCancelled))
{}

// NOLINTNEXTLINE(bugprone-exception-escape): a Result throws only where it was not checked.
Connection::~Connection()
{
    setListener({});
    m_client.leaveBus();
}

Result<std::unique_ptr<Connection>> Connection::open(const ConnectionTarget &target,
                                                     std::function<bool()> isCancelled)
{
    Result<std::unique_ptr<Transport>> line = openSerialPort({target.port});
    return line ? over(std::move(*line), target.search, std::move(isCancelled)) : line.failure();
}

Result<std::unique_ptr<Connection>> Connection::over(std::unique_ptr<Transport> line,
                                                     const DisplaySearch &search,
                                                     std::function<bool()> isCancelled)
{
    std::unique_ptr<Connection> connection(new Connection(std::move(line), std::move(isCancelled)));
    const Result<DisplayIdentity> display = findDisplay(connection->m_client, search);
    if (!display)
        return display.failure();
    connection->m_display = *display;
    return connection;
}

} // namespace edip
