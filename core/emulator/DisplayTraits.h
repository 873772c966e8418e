#pragma once

#include "device/Firmware.h"
#include "device/Packet.h"
#include "formats/flash/Directories.h"

#include <QFlags>

#include <vector>

namespace edip {

/// A way in which a real display, or the line to it, may differ from ours. The emulator plays
/// those of the display, and a VirtualCable the last three.
enum class Quirk {
    SizeWithoutChecksum = 1 << 0,
    AnnouncedChecksum = 1 << 1,
    PrintsNul = 1 << 2,
    RestartCutsAck = 1 << 3,
    SlowFlash = 1 << 4,
    NoLengths = 1 << 5,
    SharedBus = 1 << 6,
    Echo = 1 << 7,
    Latency = 1 << 8,
};
Q_DECLARE_FLAGS(Quirks, Quirk)
Q_DECLARE_OPERATORS_FOR_FLAGS(Quirks)

struct QuirkSpec {
    Quirk quirk;
    QString name; ///< The same in every language.
    QString help;
};

std::vector<QuirkSpec> allQuirks();

/// How one display of a model is built and strapped.
struct DisplayTraits {
    Protocol protocol = Protocol::Small;
    FirmwareVersion firmware = LatestFirmware;
    std::optional<int> memoryKilobytes; ///< Otherwise the usual, or more if its project needs that.

    /// Of its pins. Without one it answers to 0 and to 7, and starts selected.
    std::optional<int> address;
    Quirks quirks;

    /// How such a display reads a flash that others read in `layout`.
    FlashLayout adapted(FlashLayout layout) const;

    bool operator==(const DisplayTraits &) const = default;
};

} // namespace edip
