#include "emulator/commands/Handlers.h"
#include "emulator/controls/Keys.h"

#include <algorithm>

namespace edip {
namespace {

TextStyle &menuStyle(Machine &machine)
{
    return machine.menu.style.text;
}

void setOpening(Machine &machine, const Command &command)
{
    constexpr int OpenNow = 2;
    if (command.number(0) == OpenNow)
        openKeyMenu(machine);
    else
        machine.touchSettings.opensMenus = command.flag(0);
}

void moveSelection(Machine &machine, int steps)
{
    std::optional<Menu> &menu = machine.menu.open;
    if (menu && menu->itemCount() > 0)
        menu->select(machine.screen,
                     std::clamp(menu->selectedItem() + steps, 1, menu->itemCount()));
}

void showMenu(Machine &machine, const Command &command)
{
    closeMenu(machine);
    const TextStyle &style = menuStyle(machine);
    Menu &menu = machine.menu.open.emplace(splitText(machine.expand(command.data), '|'),
                                           machine.menu.style, machine.font(style.font));
    menu.open(machine.screen, machine.palette, {command.point(0), style.angle});
    moveSelection(machine, command.number(2));
}

void closeAndRun(Machine &machine, const Command &command)
{
    if (const int item = closeMenu(machine); item != 0)
        machine.callMacro(ObjectKind::MenuMacro, command.number(0) + item - 1);
}

} // namespace

bool executeMenuCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case SetMenuFont: menuStyle(m).font = c.number(0); break;
    case SetMenuZoom: menuStyle(m).metrics.zoom = clampedSize(c, 0); break;
    case SetMenuSpacing: readSpacing(menuStyle(m).metrics, c); break;
    case SetMenuAngle: menuStyle(m).angle = enumArgument<Angle>(c, 0); break;
    case SetMenuColours:
        readColours(menuStyle(m).colours, c);
        readColour(m.menu.style.frameColour, c, 2);
        break;
    case SetMenuOpening: setOpening(m, c); break;
    case ShowMenu: showMenu(m, c); break;
    case SelectNextItem: moveSelection(m, 1); break;
    case SelectPreviousItem: moveSelection(m, -1); break;
    case CloseMenuAndSend: m.reply(ReplyKind::MenuItem, {closeMenu(m)}); break;
    case CloseMenuAndRun: closeAndRun(m, c); break;
    case CancelMenu: closeMenu(m); break;
    default: return false;
    }
    return true;
}

} // namespace edip
