#include "formats/flash/EepromLayout.h"

#include "device/Bytes.h"
#include "formats/flash/Crc.h"
#include "formats/flash/StoredObjects.h"

#include <algorithm>
#include <array>

namespace edip::eeprom {
namespace {

constexpr int TablesEnd = 0x0E30;
constexpr int CrcBytes = 2;
constexpr int Unused = 0xFFFF;

struct Table {
    ObjectKind kind;
    int address;
    int firstNumber;
    int count;

    /// Macros have a length beside their address.
    int entryFor(int number) const
    {
        return address + (number - firstNumber) * (isMacro(kind) ? 4 : 2);
    }
};

constexpr std::array<Table, 6> Tables = {{{ObjectKind::Font, 0x0002, 1, 15},
                                          {ObjectKind::Picture, 0x0020, 0, 256},
                                          {ObjectKind::SystemMacro, 0x0220, 0, SystemMacroCount},
                                          {ObjectKind::Macro, 0x0230, 0, 256},
                                          {ObjectKind::TouchMacro, 0x0630, 0, 256},
                                          {ObjectKind::MenuMacro, 0x0A30, 0, 256}}};

/// The offsets count from `base`.
std::vector<StoredObject> entriesOf(QByteArrayView memory, int base)
{
    std::vector<StoredObject> objects;
    for (const Table &table : Tables) {
        for (int number = table.firstNumber; number < table.firstNumber + table.count; ++number) {
            const int entry = table.entryFor(number);
            if (const int address = numberAt(memory, entry, 2); address != Unused) {
                objects.push_back({{table.kind, number},
                                   address - base,
                                   isMacro(table.kind)
                                       ? std::optional(numberAt(memory, entry + 2, 2))
                                       : std::nullopt});
            }
        }
    }
    return objects;
}

} // namespace

QByteArray layOut(const FlashImage &image, const QByteArray &held)
{
    QByteArray memory(TablesEnd, '\xFF');
    const std::vector<StoredObject> former = entriesOf(held.isEmpty() ? memory : held, 0);
    memory += held.mid(TablesEnd, held.size() - TablesEnd - CrcBytes);
    const std::vector<qsizetype> addresses =
        placeObjects(memory, TablesEnd, image.objects(), former);
    for (std::size_t i = 0; i < addresses.size(); ++i) {
        const FlashObject &object = image.objects()[i];
        const auto table = std::ranges::find(Tables, object.key.kind, &Table::kind);
        Q_ASSERT(table != Tables.end());
        const int entry = table->entryFor(object.key.number);
        putNumber(memory, entry, addresses[i], 2);
        if (isMacro(object.key.kind))
            putNumber(memory, entry + 2, object.data.size(), 2);
    }
    putNumber(memory, 0, memory.size(), 2);
    appendNumber(memory, crc16(memory), CrcBytes);
    return memory;
}

MemorySummary summarise(QByteArrayView memory)
{
    const int end = memory.size() < 2 ? 0 : numberAt(memory, 0, 2);
    if (end < TablesEnd || end + CrcBytes > memory.size())
        return {};
    return {end + CrcBytes, numberAt(memory, end, CrcBytes), crc16(memory.first(end))};
}

Result<std::vector<ObjectView>> view(QByteArrayView memory)
{
    return viewStoredObjects(memory.chopped(CrcBytes).sliced(TablesEnd),
                             entriesOf(memory, TablesEnd));
}

} // namespace edip::eeprom
