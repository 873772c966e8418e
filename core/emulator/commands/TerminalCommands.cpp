#include "device/Bytes.h"
#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

void setWindow(Machine &machine, const Command &command)
{
    machine.terminal.setWindow({command.point(1) - QPoint(1, 1), command.size(3)},
                               command.number(0) != 1, machine.screen.graphics.size());
    machine.print("\f");
}

void printInformation(Machine &machine)
{
    const QSize size = machine.screen.graphics.size();
    machine.terminal.setEnabled(true);
    machine.terminal.setWindow({{0, 0}, size}, true, size);
    machine.print('\f' + firmwareVersion(machine) + "\r\n" + machine.flash.title() + "\r\nCRC "
                  + checksumText(machine.flash.summary().actualCrc).toLatin1() + "\r\n");
}

} // namespace

bool executeTerminalCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case SetTerminalColours:
        readColours(m.drawing.terminalColours, c);
        m.terminal.setInks(m.palette.inks(m.drawing.terminalColours));
        break;
    case SetTerminalWindow: setWindow(m, c); break;
    case MoveCursor: m.terminal.moveCursor(c.point(0) - QPoint(1, 1)); break;
    case ShowCursor: m.terminal.showCursor(c.flag(0)); break;
    case SaveCursor: m.terminal.saveCursor(); break;
    case RestoreCursor: m.terminal.restoreCursor(); break;
    case HideTerminal: m.terminal.setEnabled(false); break;
    case ShowTerminal: m.terminal.setEnabled(true); break;
    case PrintText: m.print(m.expand(c.data)); break;
    case PrintVersion: m.print(firmwareVersion(m)); break;
    case PrintTitle: m.print(m.flash.title()); break;
    case PrintInterface:
        m.print("RS232,115200 baud,ADR: $" + hexText(bytesOf({m.port.address()})).toLatin1());
        break;
    case PrintInformation: printInformation(m); break;
    default: return false;
    }
    return true;
}

} // namespace edip
