#pragma once

#include "formats/flash/FlashMemory.h"

/// The memory of the colour models, as described in docs/formats.md.
namespace edip::dataflash {

/// Where the data area starts; the system block must end before it.
constexpr int DataStart = 0x8000;
constexpr int TitleBytes = 32;

FlashMemory layOut(const FlashImage &image, const DirectoryOrder &directories);
/// Gives an empty slot of a directory, whatever that is meant for, one object. Its entry has a
/// length, which does no harm where none is expected.
void addToDirectory(FlashMemory &memory, int directory, int page, int number,
                    const QByteArray &object);

MemorySummary summarise(const FlashMemory &memory);
QByteArray title(const FlashMemory &memory);

/// The memory must be intact.
Result<FlashImage> read(const FlashMemory &memory, const DirectoryOrder &directories);

} // namespace edip::dataflash
