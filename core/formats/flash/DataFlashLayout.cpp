#include "formats/flash/DataFlashLayout.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/flash/Crc.h"
#include "formats/flash/StoredObjects.h"

namespace edip::dataflash {
namespace {

constexpr int SystemSizeAddress = 0x02;
constexpr int DataSizeAddress = 0x05;
constexpr int TitleAddress = 0x10;
constexpr int SystemMacrosAddress = 0x50;
constexpr int DirectoriesAddress = 0x80;
constexpr int TablesAddress = 0x600;

constexpr int PageCount = 16;
constexpr int SlotBytes = 5; // First number, last number, address of the table.
constexpr int Absent = 0xFFFFFF;

bool hasLength(ObjectKind kind)
{
    return isMacro(kind) || kind == ObjectKind::String;
}

int entryBytes(ObjectKind kind)
{
    return hasLength(kind) ? 6 : 3;
}

int slotAddress(std::size_t directory, int page)
{
    return DirectoriesAddress + (static_cast<int>(directory) * PageCount + page) * SlotBytes;
}

struct Extent {
    qsizetype address;
    qsizetype length;
};

void putEntry(QByteArray &system, qsizetype at, ObjectKind kind, Extent extent)
{
    putNumber(system, at, extent.address, 3);
    if (hasLength(kind))
        putNumber(system, at + 3, extent.length, 3);
}

void addTable(QByteArray &system, int slot, ObjectKind kind, const std::map<int, Extent> &objects)
{
    if (objects.empty()) {
        system[slot + 1] = 0;
        return;
    }
    const int first = objects.begin()->first;
    const int last = objects.rbegin()->first;
    const qsizetype table = system.size();
    putNumber(system, slot, first | last << 8 | qint64(table) << 16, SlotBytes);
    system.append((last - first + 1) * entryBytes(kind), '\xFF');
    for (const auto &[number, extent] : objects)
        putEntry(system, table + (number - first) * entryBytes(kind), kind, extent);
}

/// Without what is left of earlier, larger images. Empty if the sizes make no sense.
FlashMemory usedPart(const FlashMemory &memory)
{
    if (memory.system.size() < TablesAddress)
        return {};
    const int systemSize = numberAt(memory.system, SystemSizeAddress, 3);
    const int dataSize = numberAt(memory.system, DataSizeAddress, 3);
    if (systemSize < TablesAddress || systemSize > memory.system.size()
        || dataSize > memory.data.size())
        return {};
    return {memory.system.left(systemSize), memory.data.left(dataSize)};
}

int checksum(const FlashMemory &memory)
{
    return crc16(memory.data, crc16(QByteArrayView(memory.system).sliced(2)));
}

void seal(FlashMemory &memory)
{
    putNumber(memory.system, SystemSizeAddress, memory.system.size(), 3);
    putNumber(memory.system, DataSizeAddress, memory.data.size(), 3);
    putNumber(memory.system, 0, checksum(memory), 2);
}

void readEntry(QByteArrayView system, int at, const ObjectKey &key, int base,
               std::vector<StoredObject> &objects)
{
    if (const int address = numberAt(system, at, 3); address != Absent)
        objects.push_back(
            {key, address - base,
             hasLength(key.kind) ? std::optional(numberAt(system, at + 3, 3)) : std::nullopt});
}

} // namespace

FlashMemory layOut(const FlashImage &image, const DirectoryOrder &directories)
{
    FlashMemory memory{QByteArray(TablesAddress, '\xFF')};
    QByteArray &system = memory.system;
    system.replace(TitleAddress, TitleBytes, image.title().leftJustified(TitleBytes, '\0', true));

    qsizetype total = 0;
    for (const FlashObject &object : image.objects())
        total += object.data.size();
    memory.data.reserve(total);

    std::map<std::pair<ObjectKind, int>, std::map<int, Extent>> tables;
    for (const FlashObject &object : image.objects()) {
        if (object.key.kind == ObjectKind::SystemMacro)
            continue;
        tables[{object.key.kind, object.key.page}][object.key.number] = {
            DataStart + memory.data.size(), object.data.size()};
        memory.data += object.data;
    }
    for (std::size_t directory = 0; directory < directories.size(); ++directory) {
        const ObjectKind kind = directories[directory];
        for (int page = 0; page < PageCount; ++page)
            addTable(system, slotAddress(directory, page), kind, tables[{kind, page}]);
    }
    for (const FlashObject &macro : image.objects()) {
        if (macro.key.kind != ObjectKind::SystemMacro)
            continue;
        putEntry(system, SystemMacrosAddress + macro.key.number * entryBytes(macro.key.kind),
                 macro.key.kind, {system.size(), macro.data.size()});
        system += macro.data;
    }

    seal(memory);
    return memory;
}

void addToDirectory(FlashMemory &memory, int directory, int page, int number,
                    const QByteArray &object)
{
    addTable(memory.system, slotAddress(directory, page), ObjectKind::Macro,
             {{number, {DataStart + memory.data.size(), object.size()}}});
    memory.data += object;
    seal(memory);
}

MemorySummary summarise(const FlashMemory &memory)
{
    const FlashMemory used = usedPart(memory);
    if (used.size() == 0)
        return {};
    return {static_cast<int>(used.size()), numberAt(used.system, 0, 2), checksum(used)};
}

QByteArray title(const FlashMemory &memory)
{
    return memory.system.mid(TitleAddress, TitleBytes).split('\0').front();
}

Result<FlashImage> read(const FlashMemory &memory, const DirectoryOrder &directories)
{
    const FlashMemory used = usedPart(memory);
    const QByteArrayView system = used.system;
    std::vector<StoredObject> objects;
    for (std::size_t directory = 0; directory < directories.size(); ++directory) {
        const ObjectKind kind = directories[directory];
        for (int page = 0; page < PageCount; ++page) {
            const int slot = slotAddress(directory, page);
            const int first = byteAt(system, slot);
            for (int number = first; number <= byteAt(system, slot + 1); ++number) {
                const int entry =
                    numberAt(system, slot + 2, 3) + (number - first) * entryBytes(kind);
                if (entry + entryBytes(kind) > system.size())
                    return Failure{
                        Tr::tr("directory %1 points outside the memory image").arg(directory)};
                readEntry(system, entry, {kind, number, page}, DataStart, objects);
            }
        }
    }
    std::vector<StoredObject> systemMacros;
    for (int number = 0; number < SystemMacroCount; ++number) {
        readEntry(system, SystemMacrosAddress + number * entryBytes(ObjectKind::SystemMacro),
                  {ObjectKind::SystemMacro, number}, 0, systemMacros);
    }

    FlashImage image;
    image.setTitle(title(used));
    if (const Status added = addStoredObjects(image, used.data, objects); !added)
        return added.failure();
    if (const Status added = addStoredObjects(image, system, systemMacros); !added)
        return added.failure();
    return image;
}

} // namespace edip::dataflash
