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

void drawAlignedText(Machine &machine, const Command &command, Alignment side)
{
    const TextSettings &settings = machine.drawing.text;
    const Inks inks =
        settings.mode ? inksFor(*settings.mode) : machine.palette.inks(settings.style.colours);
    drawText(machine.painter(), textOf(machine, command), {command.point(0), settings.style.angle},
             side, inks, settings.flashing);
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

bool executeTextCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case SetTextFont: textStyle(m).font = c.number(0); break;
    case SetTextZoom: textStyle(m).metrics.zoom = clampedSize(c, 0); break;
    case SetTextSpacing: readSpacing(textStyle(m).metrics, c); break;
    case SetTextAngle: textStyle(m).angle = enumArgument<Angle>(c, 0); break;
    case SetTextColours: readColours(textStyle(m).colours, c); break;
    case SetSpaceWidth: textStyle(m).metrics.spaceWidth = c.number(0); break;
    case SetTextMode: m.drawing.text.mode = enumArgument<LinkMode>(c, 0); break;
    case SetTextFlashing: m.drawing.text.flashing = enumArgument<Flashing>(c, 0); break;
    case SetStringCode: m.drawing.text.stringCode = c.number(0); break;
    case DrawTextLeft: drawAlignedText(m, c, Alignment::Left); break;
    case DrawTextCentred: drawAlignedText(m, c, Alignment::Centre); break;
    case DrawTextRight: drawAlignedText(m, c, Alignment::Right); break;
    case DrawTextBox: drawTextBox(m, c); break;
    default: return false;
    }
    return true;
}

} // namespace edip
