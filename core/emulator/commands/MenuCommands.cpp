#include "emulator/commands/Handlers.h"
#include "emulator/controls/Keys.h"

#include <algorithm>

namespace edip {
namespace {

TextStyle &menuStyle(Machine &machine)
{
    return machine.menu.style.text;
}

void setMenuColours(Machine &machine, const Command &command)
{
    readColours(menuStyle(machine).colours, command);
    readColour(machine.menu.style.frameColour, command, 2);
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

void addMenuHandlers(Handlers &on)
{
    using enum CommandId;
    addStyleHandlers<menuStyle>(on, SetMenuFont, SetMenuZoom, SetMenuSpacing, SetMenuAngle);
    on.add(SetMenuColours, setMenuColours);
    on.add(SetMenuOpening, setOpening);
    on.add(ShowMenu, showMenu);
    on.add(SelectNextItem, [](Machine &m, const Command &) { moveSelection(m, 1); });
    on.add(SelectPreviousItem, [](Machine &m, const Command &) { moveSelection(m, -1); });
    on.add(CloseMenuAndSend,
           [](Machine &m, const Command &) { m.reply(ReplyKind::MenuItem, {closeMenu(m)}); });
    on.add(CloseMenuAndRun, closeAndRun);
    on.add(CancelMenu, [](Machine &m, const Command &) { closeMenu(m); });
}

} // namespace edip
