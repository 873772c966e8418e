#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

TextStyle &textStyle(Machine &machine)
{
    return machine.drawing.text.style;
}

SetText textOf(Machine &machine, const Command &command)
{
    return {machine.expand(command.data), machine.font(textStyle(machine).font),
            textStyle(machine)};
}

template <Alignment Side>
void drawAlignedText(Machine &machine, const Command &command)
{
    const TextSettings &settings = machine.drawing.text;
    const Inks inks =
        settings.mode ? inksFor(*settings.mode) : machine.palette.inks(settings.style.colours);
    drawText(machine.painter(), textOf(machine, command), {command.point(0), settings.style.angle},
             Side, inks, settings.flashing);
}

void drawTextBox(Machine &machine, const Command &command)
{
    const Inks inks = machine.palette.inks(textStyle(machine).colours);
    const int position = clampedArgument(command, 4) - 1;
    const Painter painter = machine.painter().clippedTo(command.area(0));
    painter.fill(command.area(0), inks.background);
    drawTextIn(painter, textOf(machine, command), command.area(0),
               static_cast<Alignment>(position % 3), static_cast<VerticalAlignment>(position / 3),
               {inks.foreground, NoInk});
}

} // namespace

void addTextHandlers(Handlers &on)
{
    using enum CommandId;
    addStyleHandlers<textStyle>(on, SetTextFont, SetTextZoom, SetTextSpacing, SetTextAngle);
    on.add(SetTextColours,
           [](Machine &m, const Command &c) { readColours(textStyle(m).colours, c); });
    on.add(SetSpaceWidth,
           [](Machine &m, const Command &c) { textStyle(m).metrics.spaceWidth = c.number(0); });
    on.add(SetTextMode, [](Machine &m, const Command &c) {
        m.drawing.text.mode = enumArgument<LinkMode>(c, 0);
    });
    on.add(SetTextFlashing, [](Machine &m, const Command &c) {
        m.drawing.text.flashing = enumArgument<Flashing>(c, 0);
    });
    on.add(SetStringCode,
           [](Machine &m, const Command &c) { m.drawing.text.stringCode = c.number(0); });
    on.add(DrawTextLeft, drawAlignedText<Alignment::Left>);
    on.add(DrawTextCentred, drawAlignedText<Alignment::Centre>);
    on.add(DrawTextRight, drawAlignedText<Alignment::Right>);
    on.add(DrawTextBox, drawTextBox);
}

} // namespace edip
