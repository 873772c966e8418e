#include "cli/Link.h"

#include "link/line/Posix.h"

namespace edip::cli {

std::optional<Link> Link::open(const PortChoice &choice, const TransferHints &source)
{
    const Result<ConnectionTarget> target =
        chooseTarget(choice, source, choice.port ? QList<PortDescription>() : availablePorts());
    if (!target) {
        fail("edip", target.message());
        return std::nullopt;
    }
    catchInterrupts();
    Result<std::unique_ptr<Connection>> connection = Connection::open(*target, wasInterrupted);
    if (!connection) {
        fail(target->port, connection.message());
        return std::nullopt;
    }
    return Link{target->port, std::move(*connection)};
}

std::optional<ExitCode> exitWithoutPort(Arguments &arguments, const TransferHints &source)
{
    if (!namesPort(source))
        arguments.requiredValue("port");
    return arguments.earlyExit();
}

} // namespace edip::cli
