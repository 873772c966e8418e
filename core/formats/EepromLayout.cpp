#include "formats/EepromLayout.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/Crc.h"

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

} // namespace

QByteArray layOut(const FlashImage &image)
{
    QByteArray memory(TablesEnd, '\xFF');
    for (const FlashObject &object : image.objects()) {
        const auto *table = std::ranges::find(Tables, object.key.kind, &Table::kind);
        Q_ASSERT(table != Tables.end());
        const int entry = table->entryFor(object.key.number);
        putNumber(memory, entry, memory.size(), 2);
        if (isMacro(object.key.kind))
            putNumber(memory, entry + 2, object.data.size(), 2);
        memory += object.data;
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

Result<FlashImage> read(QByteArrayView memory)
{
    struct Entry {
        ObjectKey key;
        int length;
    };
    const int end = static_cast<int>(memory.size()) - CrcBytes;
    std::multimap<int, Entry> byAddress;
    for (const Table &table : Tables) {
        for (int number = table.firstNumber; number < table.firstNumber + table.count; ++number) {
            const int address = numberAt(memory, table.entryFor(number), 2);
            if (address == Unused)
                continue;
            const ObjectKey key{table.kind, number};
            const int length =
                isMacro(table.kind) ? numberAt(memory, table.entryFor(number) + 2, 2) : 0;
            if (address < TablesEnd || address + length > end)
                return Failure{Tr::tr("%1 lies outside the memory image").arg(describe(key))};
            byAddress.insert({address, {key, length}});
        }
    }

    FlashImage image;
    for (const auto &[address, entry] : byAddress) {
        // Fonts and pictures have no length of their own: they reach to the next object.
        const auto next = byAddress.upper_bound(address);
        const int room = (next == byAddress.end() ? end : next->first) - address;
        const int length = isMacro(entry.key.kind) ? entry.length : room;
        image.add({entry.key, memory.sliced(address, length).toByteArray()});
    }
    return image;
}

} // namespace edip::eeprom
