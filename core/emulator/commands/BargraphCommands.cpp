#include "device/Tr.h"
#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

/// Reports a bargraph that is not defined, and returns null.
Bargraph *bargraphOf(Machine &machine, const Command &command)
{
    const auto found = machine.bargraphs.find(command.number(0));
    if (found != machine.bargraphs.end())
        return &found->second;
    machine.report(
        Tr::tr("%1: bargraph %2 is not defined").arg(command.spec->name()).arg(command.number(0)));
    return nullptr;
}

void draw(Machine &machine, const Bargraph &bar)
{
    Painter painter = machine.painter();
    bar.draw(painter);
}

void removeTouchArea(Machine &machine, int number)
{
    machine.touch.removeIf([number](const TouchArea &area) {
        return area.kind == TouchKind::Bargraph && area.gauge == number;
    });
}

template <Direction Growth>
void define(Machine &machine, const Command &command)
{
    if (!checkArgument(machine, command, 0))
        return;
    const int type = command.number(7);
    removeTouchArea(machine, command.number(0));
    draw(machine,
         machine.bargraphs[command.number(0)] = {.area = command.area(1),
                                                 .direction = Growth,
                                                 .range = {command.number(5), command.number(6)},
                                                 .value = command.number(5),
                                                 .hasBox = (type & 1) != 0,
                                                 .isLine = (type & 2) != 0,
                                                 .pattern = command.number(8),
                                                 .lineWidth = command.number(8)});
}

void setValue(Machine &machine, const Command &command)
{
    if (Bargraph *bar = bargraphOf(machine, command)) {
        bar->value = bar->range.clamp(command.number(1));
        draw(machine, *bar);
    }
}

void redraw(Machine &machine, const Command &command)
{
    if (const Bargraph *bar = bargraphOf(machine, command))
        draw(machine, *bar);
}

void sendValue(Machine &machine, const Command &command)
{
    if (const Bargraph *bar = bargraphOf(machine, command))
        machine.reply(ReplyKind::Bargraph, {command.number(0), bar->value});
}

/// Projects delete bargraphs just in case, so an undefined one is no fault.
void remove(Machine &machine, const Command &command)
{
    const auto removed = machine.bargraphs.extract(command.number(0));
    if (removed && command.flag(1))
        machine.painter().fill(removed.mapped().area, UnlitInk);
    removeTouchArea(machine, command.number(0));
}

void makeTouchable(Machine &machine, const Command &command)
{
    if (const Bargraph *bar = bargraphOf(machine, command))
        machine.addTouchArea(
            {.kind = TouchKind::Bargraph, .area = bar->area, .gauge = command.number(0)});
}

} // namespace

void addBargraphHandlers(Handlers &on)
{
    using enum CommandId;
    on.add(DefineBargraphRight, define<Direction::Right>);
    on.add(DefineBargraphLeft, define<Direction::Left>);
    on.add(DefineBargraphUp, define<Direction::Up>);
    on.add(DefineBargraphDown, define<Direction::Down>);
    on.add(SetBargraphValue, setValue);
    on.add(RedrawBargraph, redraw);
    on.add(SendBargraphValue, sendValue);
    on.add(DeleteBargraph, remove);
    on.add(TouchBargraph, makeTouchable);
}

} // namespace edip
