#pragma once

#include "formats/flash/FlashMemory.h"
#include "formats/flash/StoredObjects.h"

/// The memory of the colour models, as described in docs/formats.md.
namespace edip::dataflash {

/// Where the data area starts; the system block must end before it.
constexpr int DataStart = 0x8000;
constexpr int TitleBytes = 32;

/// Objects and tables stay where `held` has them.
FlashMemory layOut(const FlashImage &image, const FlashLayout &layout,
                   const FlashMemory &held = {});

// The number that a marker has for a display whose entries have a length, and for another.
constexpr int MarkerWithLength = 2;
constexpr int MarkerWithoutLength = 3;

/// Gives an empty slot of a directory, whatever that is meant for, a table of three entries that is
/// sound in either form. One of them is the marker, and the others are absent.
void addMarker(FlashMemory &memory, int directory, int page, const QByteArray &marker);

MemorySummary summarise(const FlashMemory &memory);
QByteArray title(const FlashMemory &memory);

/// Without what is left of earlier, larger images. Empty if the sizes make no sense.
FlashMemory usedPart(const FlashMemory &memory);

/// What a slot of a directory points to.
struct Table {
    int directory = 0;
    int page = 0;
    int first = 0;
    int last = 0;
    int address = 0;

    int bytes(bool hasLength) const { return (last - first + 1) * (hasLength ? 6 : 3); }
};

// These take the used part of a memory.
std::vector<Table> tablesOf(const FlashMemory &memory);

/// The offsets are in the data area. Fails if the table lies outside the memory.
Result<std::vector<StoredObject>> entriesOf(const FlashMemory &memory, const Table &table,
                                            ObjectKind kind, bool hasLength);

/// The offsets are in the system block.
std::vector<StoredObject> systemMacrosOf(const FlashMemory &memory);

/// `memory` must be the used part of an intact image.
Result<std::vector<ObjectView>> view(const FlashMemory &memory, const FlashLayout &layout);

} // namespace edip::dataflash
