#include "emulator/commands/Handlers.h"

#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/pictures/Blh.h"

#include <algorithm>

namespace edip {

void executeCommand(Machine &machine, const Command &command)
{
    for (const auto execute :
         {executeTerminalCommand, executeDrawingCommand, executeTextCommand, executePictureCommand,
          executeAnimationCommand, executeClipboardCommand, executeGaugeCommand,
          executeTouchCommand, executeMenuCommand, executeTextInputCommand, executeMacroCommand,
          executeBacklightCommand, executePortCommand, executeAnalogCommand, executeSoundCommand,
          executeSystemCommand}) {
        if (execute(machine, command))
            return;
    }
    machine.report(Tr::tr("%1 is not emulated").arg(command.spec->name()));
}

void applyDefaults(Machine &machine)
{
    for (const Command &command : CommandTable::of(*machine.model).resetCommands())
        executeCommand(machine, command);
}

int clampedArgument(const Command &command, int index)
{
    const Range &range = command.spec->parameters[index].range;
    return std::clamp(command.number(index), range.minimum, range.maximum);
}

QSize clampedSize(const Command &command, int index)
{
    return {clampedArgument(command, index), clampedArgument(command, index + 1)};
}

bool checkArgument(const Machine &machine, const Command &command, int index)
{
    const Parameter &parameter = command.spec->parameters[index];
    if (parameter.allows(command.number(index)))
        return true;
    machine.report(Tr::tr("%1: %2 is %3, but must be %4")
                       .arg(command.spec->name(), parameter.shownName(),
                            QString::number(command.number(index)), parameter.rangeText()));
    return false;
}

void readColour(Colour &colour, const Command &command, int index)
{
    if (command.number(index) <= Palette::Size)
        colour = static_cast<Colour>(command.number(index));
}

void readColours(ColourPair &colours, const Command &command, int index)
{
    readColour(colours.foreground, command, index);
    readColour(colours.background, command, index + 1);
}

void readColours(std::span<Colour> colours, const Command &command, int index)
{
    for (Colour &colour : colours)
        readColour(colour, command, index++);
}

void readColours(ByState<BorderColours> &colours, const Command &command)
{
    readColours(colours[0], command, 0);
    readColours(colours[1], command, 3);
}

void readSpacing(TextMetrics &metrics, const Command &command, int index)
{
    if (command.numbers.size() == 1)
        metrics.lineGap = clampedArgument(command, 0);
    else
        metrics.padding = clampedSize(command, index);
}

QPoint labelOffset(const Command &command)
{
    const auto signedArgument = [&command](int index) {
        return command.number(index) % 8 * ((command.number(index) & 8) != 0 ? -1 : 1);
    };
    return {signedArgument(0), signedArgument(1)};
}

std::optional<Scale> scaleArgument(const Machine &machine, const Command &command)
{
    std::optional<Scale> scale = Scale::parse(machine.expand(command.data));
    if (!scale)
        machine.report(Tr::tr("%1: expected a scale such as %2")
                           .arg(command.spec->name(), "\"0=-5.0;200=35.0\""));
    return scale;
}

std::optional<ImageSet> sentPicture(const Machine &machine, const Command &command)
{
    // G16 offsets count from the start of the command.
    Result<ImageSet> picture = machine.model->imageCoding == ImageCoding::Blh
                                   ? decodeBlh(command.data)
                                   : decodeG16(encodeCommand(command));
    if (picture)
        return std::move(*picture);
    machine.report(command.spec->name() + ": " + picture.message());
    return std::nullopt;
}

} // namespace edip
