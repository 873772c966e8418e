#include "emulator/Keys.h"
#include "emulator/commands/Handlers.h"

#include <algorithm>

namespace edip {
namespace {

TextStyle &menuStyle(Machine &machine)
{
    return machine.menu.style;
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
    const TextStyle &style = machine.menu.style;
    const Font &font = machine.font(style.font);
    Menu &menu = machine.menu.open.emplace(splitText(command.data, '|'), style, font);
    menu.open(machine.screen, {command.point(0), style.angle}, font);
    moveSelection(machine, command.number(2));
}

void closeAndRun(Machine &machine, const Command &command)
{
    if (const int item = closeMenu(machine); item != 0)
        machine.callMacro({ObjectKind::MenuMacro, command.number(0) + item - 1});
}

} // namespace

void addMenuHandlers(Handlers &on)
{
    using enum CommandId;
    addStyleHandlers<menuStyle>(on, SetMenuFont, SetMenuZoom, SetMenuSpacing, SetMenuAngle);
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
