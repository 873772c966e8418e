#include "device/Bytes.h"
#include "device/Tr.h"
#include "emulator/commands/Handlers.h"
#include "emulator/controls/Gauges.h"

namespace edip {
namespace {

int channelNumber(const Command &command)
{
    return clampedArgument(command, 0);
}

AnalogChannel &channelOf(Machine &machine, const Command &command)
{
    return machine.analog.channels[channelNumber(command) - 1];
}

TextStyle &styleOf(Machine &machine, const Command &command)
{
    return channelOf(machine, command).reading.style;
}

QByteArray readingOf(Machine &machine, const Command &command)
{
    return channelOf(machine, command)
        .reading.scale.format(machine.millivolts(channelNumber(command)));
}

void calibrate(Machine &machine, const Command &command)
{
    const int index = channelNumber(command) - 1;
    if (const int measured = machine.retained.pins.millivolts[index]; measured > 0)
        machine.retained.calibrations[index] = {measured, command.number(1)};
    else
        machine.report(
            Tr::tr("%1: the input has no voltage to calibrate with").arg(command.spec->name()));
}

void enableScan(Machine &machine, const Command &command)
{
    machine.analog.isScanning = command.flag(0);
    for (int channel = 1; channel <= AnalogChannelCount; ++channel)
        machine.analog.channels[channel - 1].watch.seen = machine.millivolts(channel);
}

void sendVoltage(Machine &machine, const Command &command)
{
    const int millivolts = machine.millivolts(channelNumber(command));
    machine.reply(ReplyKind::Voltage, {channelNumber(command), millivolts & 0xFF, millivolts >> 8});
}

void setLimits(Machine &machine, const Command &command)
{
    AnalogWatch &watch = channelOf(machine, command).watch;
    watch = {command.number(1) * MillivoltsInAStep, command.number(2) * MillivoltsInAStep,
             command.number(3), watch.seen};
}

void redrawGauges(Machine &machine, const Command &command)
{
    const int channel = channelNumber(command);
    const auto update = [&machine, channel](GaugeKind kind, const auto &gauges) {
        for (const auto &[number, gauge] : gauges) {
            if (gauge.analogChannel == channel)
                setGaugeValue(machine, {kind, number},
                              machine.millivolts(channel) / MillivoltsInAStep);
        }
    };
    update(GaugeKind::Bargraph, machine.bargraphs);
    update(GaugeKind::Instrument, machine.instruments);
}

void setScale(Machine &machine, const Command &command)
{
    if (const std::optional<Scale> scale = scaleArgument(machine, command))
        channelOf(machine, command).reading.scale = *scale;
}

void drawVoltage(Machine &machine, const Command &command)
{
    Reading &reading = channelOf(machine, command).reading;
    if (std::exchange(reading.position, command.point(1)) != command.point(1))
        reading.covered = {};
    reading.draw(machine.painter(), machine.palette, machine.font(reading.style.font),
                 machine.millivolts(channelNumber(command)));
}

} // namespace

bool executeAnalogCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case CalibrateAnalog: calibrate(m, c); break;
    case EnableAnalogScan: enableScan(m, c); break;
    case SendVoltage: sendVoltage(m, c); break;
    case SetAnalogLimits: setLimits(m, c); break;
    case AssignAnalogMacro: m.analog.macros.assign(c.number(0), c.number(1)); break;
    case RedrawAnalogGauges: redrawGauges(m, c); break;

    case SetAnalogValueColours: readColours(styleOf(m, c).colours, c, 1); break;
    case SetAnalogValueFont: styleOf(m, c).font = c.number(1); break;
    case SetAnalogValueZoom: styleOf(m, c).metrics.zoom = clampedSize(c, 1); break;
    case SetAnalogValueSpacing: readSpacing(styleOf(m, c).metrics, c, 1); break;
    case SetAnalogValueAngle: styleOf(m, c).angle = enumArgument<Angle>(c, 1); break;
    case SetAnalogValueScale: setScale(m, c); break;
    case SendAnalogValue:
        m.port.queueReply(
            encodeReply(ReplyKind::AnalogReading, bytesOf({channelNumber(c)}) + readingOf(m, c)));
        break;
    case PrintAnalogValue: m.print(readingOf(m, c)); break;
    case DrawAnalogValue: drawVoltage(m, c); break;
    default: return false;
    }
    return true;
}

} // namespace edip
