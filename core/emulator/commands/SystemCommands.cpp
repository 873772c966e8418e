#include "device/Tr.h"
#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

void sendVersion(Machine &machine, const Command & /*command*/)
{
    // Only the eDIP240's datasheet names a terminator.
    const QByteArray end(machine.model->isMonochrome() ? 1 : 0, '\0');
    machine.port.queueReply(
        encodeReply(ReplyKind::Version, firmwareVersion(*machine.model) + " TP+" + end));
}

void sendInformation(Machine &machine, const Command & /*command*/)
{
    const Model &model = *machine.model;
    const MemorySummary summary = machine.flash.summary();
    const bool isExtended = summary.usedBytes > model.storageBytes;
    machine.port.queueReply(encodeReply(DisplayInformation{
        .size = machine.screen.graphics.size(),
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
    on.add(SendBytes, [](Machine &m, const Command &c) { m.port.queueReply(c.data); });
    on.add(SendVersion, sendVersion);
    on.add(SendTitle, [](Machine &m, const Command &) {
        m.port.queueReply(encodeReply(ReplyKind::Title, m.flash.image().title()));
    });
    on.add(SendInformation, sendInformation);
    on.add(SetBusAddress, [](Machine &m, const Command &c) { m.port.setAddress(c.number(0)); });
    on.add(ProgramSystemArea, program);
    on.add(ProgramDataArea, program);
}

QByteArray firmwareVersion(const Model &model)
{
    return "EA " + model.name.toLatin1() + " V1.6 Rev.D";
}

} // namespace edip
