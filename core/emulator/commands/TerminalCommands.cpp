#include "device/Bytes.h"
#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

void setColours(Machine &machine, const Command &command)
{
    readColours(machine.drawing.terminalColours, command);
    machine.terminal.setInks(machine.palette.inks(machine.drawing.terminalColours));
}

void setWindow(Machine &machine, const Command &command)
{
    machine.terminal.setWindow({command.point(1) - QPoint(1, 1), command.size(3)},
                               command.number(0) != 1, machine.screen.graphics.size());
    machine.print("\f");
}

void printInformation(Machine &machine, const Command & /*command*/)
{
    const QSize size = machine.screen.graphics.size();
    machine.terminal.setEnabled(true);
    machine.terminal.setWindow({{0, 0}, size}, true, size);
    machine.print('\f' + firmwareVersion(machine) + "\r\n" + machine.flash.title() + "\r\nCRC "
                  + checksumText(machine.flash.summary().actualCrc).toLatin1() + "\r\n");
}

} // namespace

void addTerminalHandlers(Handlers &on)
{
    using enum CommandId;
    on.add(SetTerminalColours, setColours);
    on.add(SetTerminalWindow, setWindow);
    on.add(MoveCursor,
           [](Machine &m, const Command &c) { m.terminal.moveCursor(c.point(0) - QPoint(1, 1)); });
    on.add(ShowCursor, [](Machine &m, const Command &c) { m.terminal.showCursor(c.flag(0)); });
    on.add(SaveCursor, [](Machine &m, const Command &) { m.terminal.saveCursor(); });
    on.add(RestoreCursor, [](Machine &m, const Command &) { m.terminal.restoreCursor(); });
    on.add(HideTerminal, [](Machine &m, const Command &) { m.terminal.setEnabled(false); });
    on.add(ShowTerminal, [](Machine &m, const Command &) { m.terminal.setEnabled(true); });
    on.add(PrintText, [](Machine &m, const Command &c) { m.print(m.expand(c.data)); });
    on.add(PrintVersion, [](Machine &m, const Command &) { m.print(firmwareVersion(m)); });
    on.add(PrintTitle, [](Machine &m, const Command &) { m.print(m.flash.title()); });
    on.add(PrintInterface, [](Machine &m, const Command &) {
        m.print("RS232,115200 baud,ADR: $" + hexText(bytesOf({m.port.address()})).toLatin1());
    });
    on.add(PrintInformation, printInformation);
}

} // namespace edip
