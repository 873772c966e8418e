#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

TextStyle &textStyle(Machine &machine)
{
    return machine.text.style;
}

template <Alignment Side>
void drawAlignedText(Machine &machine, const Command &command)
{
    const TextStyle &style = machine.text.style;
    Painter painter = machine.painter();
    drawText(painter, layOutText(command.data, machine.font(style.font), style.metrics),
             style.metrics.zoom, {command.point(0), style.angle}, Side, inksFor(machine.text.mode),
             machine.text.flashing);
}

} // namespace

void addTextHandlers(Handlers &on)
{
    using enum CommandId;
    addStyleHandlers<textStyle>(on, SetTextFont, SetTextZoom, SetTextSpacing, SetTextAngle);
    on.add(SetTextMode,
           [](Machine &m, const Command &c) { m.text.mode = enumArgument<LinkMode>(c, 0); });
    on.add(SetTextFlashing,
           [](Machine &m, const Command &c) { m.text.flashing = enumArgument<Flashing>(c, 0); });
    on.add(DrawTextLeft, drawAlignedText<Alignment::Left>);
    on.add(DrawTextCentred, drawAlignedText<Alignment::Centre>);
    on.add(DrawTextRight, drawAlignedText<Alignment::Right>);
}

} // namespace edip
