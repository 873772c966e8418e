#include "emulator/DisplayTraits.h"

#include "device/Tr.h"

namespace edip {

std::vector<QuirkSpec> allQuirks()
{
    using enum Quirk;
    return {
        {SizeWithoutChecksum, "size-without-checksum",
         Tr::tr("#SI counts the used bytes without the checksum")},
        {AnnouncedChecksum, "announced-checksum",
         Tr::tr("#SI reports the checksum that the upload file announces")},
        {PrintsNul, "prints-nul", Tr::tr("A NUL between commands is printed on the terminal")},
        {RestartCutsAck, "restart-cuts-ack", Tr::tr("A restart cuts off the ACK of its packet")},
        {SlowFlash, "slow-flash", Tr::tr("Writing takes time, and the receive buffer is small")},
        {NoLengths, "no-lengths", Tr::tr("Table entries of macros and strings have no length")},
        {SharedBus, "shared-bus", Tr::tr("A second display is on the RS-485 bus")},
        {Echo, "echo", Tr::tr("The adapter echoes what is sent")},
        {Latency, "latency", Tr::tr("The adapter holds short replies back for 16 ms")},
    };
}

FlashLayout DisplayTraits::adapted(FlashLayout layout) const
{
    for (const ObjectKind kind : PresumedDirectories)
        layout.setHasLength(kind, layout.hasLength(kind) && !quirks.testFlag(Quirk::NoLengths));
    return layout;
}

} // namespace edip
