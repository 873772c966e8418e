#include "formats/flash/DataFlashLayout.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/flash/Crc.h"
#include "formats/flash/Placement.h"

namespace edip::dataflash {
namespace {

constexpr int SystemSizeAddress = 0x02;
constexpr int DataSizeAddress = 0x05;
constexpr int TitleAddress = 0x10;
constexpr int SystemMacrosAddress = 0x50;
constexpr int DirectoriesAddress = 0x80;
constexpr int TablesAddress = 0x600;

constexpr int DirectoryCount = std::tuple_size_v<DirectoryOrder>;
constexpr int PageCount = 16;
constexpr int SlotBytes = 5; // First number, last number, address of the table.
constexpr int Absent = 0xFFFFFF;
constexpr int WordBytes = 3;

int slotAddress(int directory, int page)
{
    return DirectoriesAddress + (directory * PageCount + page) * SlotBytes;
}

int systemMacroEntry(int number)
{
    return SystemMacrosAddress + number * 2 * WordBytes;
}

struct Extent {
    qsizetype address = Absent;
    qsizetype length = Absent;
};

QByteArray entryBytes(Extent extent, bool hasLength)
{
    QByteArray bytes;
    appendNumber(bytes, extent.address, WordBytes);
    if (hasLength)
        appendNumber(bytes, extent.length, WordBytes);
    return bytes;
}

void putSlot(QByteArray &system, const Table &table)
{
    putNumber(system, slotAddress(table.directory, table.page),
              table.first | table.last << 8 | qint64(table.address) << 16, SlotBytes);
}

/// The fixed part of a system block, with every slot empty.
QByteArray emptyHead(const QByteArray &title)
{
    QByteArray head(TablesAddress, '\xFF');
    head.replace(TitleAddress, TitleBytes, title.leftJustified(TitleBytes, '\0', true));
    for (int slot = DirectoriesAddress; slot < slotAddress(DirectoryCount, 0); slot += SlotBytes)
        head[slot + 1] = 0;
    return head;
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

void readEntry(QByteArrayView entry, const ObjectKey &key, int base,
               std::vector<StoredObject> &objects)
{
    if (const int address = numberAt(entry, 0, WordBytes); address != Absent)
        objects.push_back({key, address - base,
                           entry.size() > WordBytes
                               ? std::optional(numberAt(entry, WordBytes, WordBytes))
                               : std::nullopt});
}

Result<std::vector<StoredObject>> objectsOf(const FlashMemory &memory, const FlashLayout &layout)
{
    std::vector<StoredObject> objects;
    for (const Table &table : tablesOf(memory)) {
        const ObjectKind kind = layout.directories.at(table.directory);
        const Result<std::vector<StoredObject>> entries =
            entriesOf(memory, table, kind, layout.hasLength(kind));
        if (!entries)
            return entries.failure();
        objects.insert(objects.end(), entries->begin(), entries->end());
    }
    return objects;
}

/// By directory and page, and then by number.
using Extents = std::map<std::pair<int, int>, std::map<int, Extent>>;

QByteArray systemBlock(const FlashImage &image, const FlashLayout &layout, const Extents &extents,
                       const FlashMemory &held)
{
    std::map<std::pair<int, int>, std::optional<qsizetype>> formerTables;
    for (const Table &table : tablesOf(held))
        formerTables[{table.directory, table.page}] = table.address;
    std::map<int, std::optional<qsizetype>> formerMacros;
    for (const StoredObject &macro : systemMacrosOf(held))
        formerMacros[macro.key.number] = macro.offset;

    std::vector<Table> tables;
    std::vector<Piece> pieces;
    for (const auto &[slot, objects] : extents) {
        const Table table{slot.first, slot.second, objects.begin()->first, objects.rbegin()->first};
        const bool hasLength = layout.hasLength(layout.directories.at(table.directory));
        QByteArray entries;
        for (int number = table.first; number <= table.last; ++number)
            entries +=
                entryBytes(objects.contains(number) ? objects.at(number) : Extent(), hasLength);
        tables.push_back(table);
        pieces.push_back({entries, formerTables[slot]});
    }
    std::vector<int> macroNumbers;
    for (const FlashObject &object : image.objects()) {
        if (object.key.kind == ObjectKind::SystemMacro) {
            macroNumbers.push_back(object.key.number);
            pieces.push_back({object.data, formerMacros[object.key.number]});
        }
    }

    QByteArray system = emptyHead(image.title()) + held.system.mid(TablesAddress);
    const std::vector<qsizetype> addresses = placePieces(system, TablesAddress, pieces);
    std::size_t next = 0;
    for (Table &table : tables) {
        table.address = static_cast<int>(addresses[next++]);
        putSlot(system, table);
    }
    for (const int number : macroNumbers) {
        const QByteArray entry = entryBytes({addresses[next], pieces[next].bytes.size()}, true);
        system.replace(systemMacroEntry(number), entry.size(), entry);
        ++next;
    }
    return system;
}

} // namespace

FlashMemory layOut(const FlashImage &image, const FlashLayout &layout, const FlashMemory &held)
{
    std::vector<FlashObject> objects = image.objects();
    std::erase_if(objects,
                  [](const FlashObject &each) { return each.key.kind == ObjectKind::SystemMacro; });
    const Result<std::vector<StoredObject>> former = objectsOf(held, layout);
    FlashMemory memory{.data = held.data};
    const std::vector<qsizetype> offsets =
        placeObjects(memory.data, 0, objects, former ? *former : std::vector<StoredObject>());

    Extents extents;
    for (std::size_t i = 0; i < objects.size(); ++i) {
        const ObjectKey &key = objects[i].key;
        extents[{layout.directoryOf(key.kind), key.page}][key.number] = {DataStart + offsets[i],
                                                                         objects[i].data.size()};
    }
    memory.system = systemBlock(image, layout, extents, held);
    seal(memory);
    return memory;
}

void addMarker(FlashMemory &memory, int directory, int page, const QByteArray &marker)
{
    putSlot(memory.system, {directory, page, 1, MarkerWithoutLength, int(memory.system.size())});
    memory.system += entryBytes({}, true)
                     + entryBytes({DataStart + memory.data.size(), marker.size()}, true)
                     + entryBytes({}, true);
    memory.data += marker;
    seal(memory);
}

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

std::vector<Table> tablesOf(const FlashMemory &memory)
{
    std::vector<Table> tables;
    for (int directory = 0; directory < DirectoryCount && memory.size() > 0; ++directory) {
        for (int page = 0; page < PageCount; ++page) {
            const QByteArrayView slot =
                QByteArrayView(memory.system).sliced(slotAddress(directory, page));
            if (byteAt(slot, 0) <= byteAt(slot, 1))
                tables.push_back({directory, page, byteAt(slot, 0), byteAt(slot, 1),
                                  numberAt(slot, 2, WordBytes)});
        }
    }
    return tables;
}

Result<std::vector<StoredObject>> entriesOf(const FlashMemory &memory, const Table &table,
                                            ObjectKind kind, bool hasLength)
{
    const QByteArray bytes =
        table.address < DataStart
            ? memory.system.mid(table.address, table.bytes(hasLength))
            : memory.data.mid(table.address - DataStart, table.bytes(hasLength));
    if (bytes.size() < table.bytes(hasLength))
        return Failure{Tr::tr("directory %1 points outside the memory image").arg(table.directory)};
    const int step = hasLength ? 2 * WordBytes : WordBytes;
    std::vector<StoredObject> objects;
    for (int number = table.first; number <= table.last; ++number)
        readEntry(QByteArrayView(bytes).sliced((number - table.first) * step, step),
                  {kind, number, table.page}, DataStart, objects);
    return objects;
}

std::vector<StoredObject> systemMacrosOf(const FlashMemory &memory)
{
    std::vector<StoredObject> macros;
    for (int number = 0; number < SystemMacroCount && memory.size() > 0; ++number) {
        readEntry(QByteArrayView(memory.system).sliced(systemMacroEntry(number), 2 * WordBytes),
                  {ObjectKind::SystemMacro, number}, 0, macros);
    }
    return macros;
}

Result<std::vector<ObjectView>> view(const FlashMemory &memory, const FlashLayout &layout)
{
    const Result<std::vector<StoredObject>> entries = objectsOf(memory, layout);
    Result<std::vector<ObjectView>> objects =
        entries ? viewStoredObjects(memory.data, *entries) : entries.failure();
    if (!objects)
        return objects;
    const Result<std::vector<ObjectView>> macros =
        viewStoredObjects(memory.system, systemMacrosOf(memory));
    if (!macros)
        return macros.failure();
    objects->insert(objects->end(), macros->begin(), macros->end());
    return objects;
}

} // namespace edip::dataflash
