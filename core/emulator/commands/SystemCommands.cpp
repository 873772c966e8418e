#include "device/Tr.h"
#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

void setTimedSwitch(TimedSwitch &target, int argument, Milliseconds now)
{
    if (argument <= 1)
        target.turn(argument == 1);
    else
        target.turnOnUntil(now + tenthsOfSecond(argument));
}

void setBrightness(Machine &machine, const Command &command)
{
    constexpr int OffAtOnce = 254;
    machine.outputs.brightness = command.number(0) == OffAtOnce ? 0 : clampedArgument(command, 0);
}

void writeOutput(Machine &machine, const Command &command)
{
    if (!checkArgument(machine, command, 0))
        return;
    int &levels = machine.outputs.levels;
    const int level = command.number(1);
    if (command.number(0) == 0) {
        levels = level & ((1 << command.spec->parameters[0].range.maximum) - 1);
        return;
    }
    const int bit = 1 << (command.number(0) - 1);
    levels = level == 0 ? levels & ~bit : level == 1 ? levels | bit : levels ^ bit;
}

void sendInformation(Machine &machine, const Command & /*command*/)
{
    const Model &model = *machine.model;
    const MemorySummary summary = machine.flash.summary();
    const bool isExtended = summary.usedBytes > model.storageBytes;
    machine.port.queueReply(encodeReply(DisplayInformation{
        .size = model.size,
        .version = 'D' << 8 | 16,
        .touch = '+' << 8 | '+',
        .storageKilobytes = (isExtended ? model.extendedStorageBytes : model.storageBytes) / 1024,
        .storageCrc = summary.actualCrc,
        .expectedStorageCrc = summary.storedCrc,
        .usedBytes = summary.usedBytes}));
}

void program(Machine &machine, const Command &command)
{
    if (command.number(2) == 'J')
        machine.wantsRestart = true;
    else if (!machine.flash.write(command))
        machine.report(Tr::tr("%1: a write past the memory's end").arg(command.spec->name()));
}

} // namespace

void addSystemHandlers(Handlers &on)
{
    using enum CommandId;
    on.add(SwitchBacklight, [](Machine &m, const Command &c) {
        setTimedSwitch(m.outputs.backlight, c.number(0), m.now);
    });
    on.add(SwitchBuzzer, [](Machine &m, const Command &c) {
        setTimedSwitch(m.outputs.buzzer, c.number(0), m.now);
    });
    on.add(SetBrightness, setBrightness);
    on.add(WriteOutput, writeOutput);

    on.add(SendBytes, [](Machine &m, const Command &c) { m.port.queueReply(c.data); });
    on.add(SendVersion, [](Machine &m, const Command &) {
        m.port.queueReply(
            encodeReply(ReplyKind::Version, firmwareVersion(*m.model) + " TP+" + '\0'));
    });
    on.add(SendInformation, sendInformation);
    on.add(SetBusAddress, [](Machine &m, const Command &c) { m.port.setAddress(c.number(0)); });
    on.add(ProgramSystemArea, program);
}

QByteArray firmwareVersion(const Model &model)
{
    return "EA " + model.name.toLatin1() + " V1.6 Rev.D";
}

} // namespace edip
