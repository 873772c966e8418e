#include "device/Tr.h"
#include "emulator/commands/Handlers.h"
#include "formats/flash/UploadFile.h"

namespace edip {
namespace {

void sendVersion(Machine &machine)
{
    // Only the eDIP240's datasheet names a terminator.
    const QByteArray end(machine.model->dialect == Dialect::Edip240 ? 1 : 0, '\0');
    machine.port.queueReply(
        encodeReply(ReplyKind::Version, firmwareVersion(machine) + " TP+" + end));
}

void sendInformation(Machine &machine)
{
    constexpr int ChecksumBytes = 2;
    constexpr FirmwareVersion FirstToDescribeStorage{1, 4};
    const Model &model = *machine.model;
    const DisplayTraits &traits = machine.traits;
    MemorySummary summary = machine.flash.summary();
    if (summary.usedBytes > 0 && traits.quirks.testFlag(Quirk::AnnouncedChecksum)) {
        const int damage = summary.storedCrc ^ summary.actualCrc;
        summary.actualCrc = wholeChecksum(usedPart(model, machine.flash.memory()));
        summary.storedCrc = summary.actualCrc ^ damage;
    }
    if (summary.usedBytes > 0 && traits.quirks.testFlag(Quirk::SizeWithoutChecksum))
        summary.usedBytes -= ChecksumBytes;
    machine.port.queueReply(encodeReply(DisplayInformation{
        .size = machine.screen.graphics.size(),
        .version = 'D' << 8 | (10 * traits.firmware.generation + traits.firmware.revision),
        .touch = '+' << 8 | '+',
        .storageKilobytes = machine.flash.capacity() / 1024,
        .storageCrc = summary.actualCrc,
        .expectedStorageCrc = summary.storedCrc,
        .usedBytes = summary.usedBytes,
        .describesStorage =
            model.dialect == Dialect::Tft || traits.firmware >= FirstToDescribeStorage}));
}

void program(Machine &machine, const Command &command)
{
    if (command.number(2) == 'J')
        machine.wantsRestart = true;
    else if (!machine.flash.write(command))
        machine.report(Tr::tr("%1: a write past the memory's end").arg(command.spec->name()));
}

} // namespace

bool executeSystemCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case SendBytes: m.port.queueReply(c.data); break;
    case SendVersion: sendVersion(m); break;
    case SendTitle: m.port.queueReply(encodeReply(ReplyKind::Title, m.flash.title())); break;
    case SendInformation: sendInformation(m); break;
    case SetBusAddress: m.port.setAddress(c.number(0)); break;
    case ProgramSystemArea:
    case ProgramDataArea: program(m, c); break;
    default: return false;
    }
    return true;
}

QByteArray firmwareVersion(const Machine &machine)
{
    return ("EA " + machine.model->name + " V" + machine.traits.firmware.text() + " Rev.D")
        .toLatin1();
}

} // namespace edip
