#include "emulator/commands/Handlers.h"

namespace edip {

void addTerminalHandlers(Handlers &on)
{
    using enum CommandId;
    on.add(MoveCursor,
           [](Machine &m, const Command &c) { m.terminal.moveCursor(c.point(0) - QPoint(1, 1)); });
    on.add(ShowCursor, [](Machine &m, const Command &c) { m.terminal.showCursor(c.flag(0)); });
    on.add(SaveCursor, [](Machine &m, const Command &) { m.terminal.saveCursor(); });
    on.add(RestoreCursor, [](Machine &m, const Command &) { m.terminal.restoreCursor(); });
    on.add(HideTerminal, [](Machine &m, const Command &) { m.terminal.setEnabled(false); });
    on.add(ShowTerminal, [](Machine &m, const Command &) { m.terminal.setEnabled(true); });
    on.add(PrintText, [](Machine &m, const Command &c) { m.terminal.print(c.data); });
    on.add(PrintVersion,
           [](Machine &m, const Command &) { m.terminal.print(firmwareVersion(*m.model)); });
}

} // namespace edip
