#include "emulator/commands/Handlers.h"

#include "device/CommandTable.h"
#include "device/Tr.h"

#include <algorithm>

namespace edip {
namespace {

const Handlers &allHandlers()
{
    static const Handlers handlers = [] {
        Handlers on;
        addTerminalHandlers(on);
        addDrawingHandlers(on);
        addTextHandlers(on);
        addPictureHandlers(on);
        addBargraphHandlers(on);
        addTouchHandlers(on);
        addMenuHandlers(on);
        addMacroHandlers(on);
        addSystemHandlers(on);
        return on;
    }();
    return handlers;
}

} // namespace

void Handlers::add(CommandId id, Handler handler)
{
    const auto index = static_cast<std::size_t>(id);
    m_handlers.resize(std::max(m_handlers.size(), index + 1));
    m_handlers[index] = handler;
}

Handlers::Handler Handlers::find(CommandId id) const
{
    const auto index = static_cast<std::size_t>(id);
    return index < m_handlers.size() ? m_handlers[index] : nullptr;
}

void executeCommand(Machine &machine, const Command &command)
{
    if (const Handlers::Handler handler = allHandlers().find(command.id()))
        handler(machine, command);
    else
        machine.report(Tr::tr("%1 is not emulated").arg(command.spec->name()));
}

void applyDefaults(Machine &machine)
{
    for (const Command &command : CommandTable::of(*machine.model).resetCommands())
        executeCommand(machine, command);
}

int clampedArgument(const Command &command, int index)
{
    const Range &range = command.spec->parameters[index].range;
    return std::clamp(command.number(index), range.minimum, range.maximum);
}

QSize clampedSize(const Command &command, int index)
{
    return {clampedArgument(command, index), clampedArgument(command, index + 1)};
}

bool checkArgument(const Machine &machine, const Command &command, int index)
{
    const Parameter &parameter = command.spec->parameters[index];
    if (parameter.allows(command.number(index)))
        return true;
    machine.report(Tr::tr("%1: %2 is %3, but must be %4")
                       .arg(command.spec->name(), parameter.name,
                            QString::number(command.number(index)), parameter.rangeText()));
    return false;
}

} // namespace edip
