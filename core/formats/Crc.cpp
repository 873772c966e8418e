#include "formats/Crc.h"

#include <array>
#include <cstdint>

namespace edip {
namespace {

constexpr std::array<std::uint16_t, 256> Table = [] {
    std::array<std::uint16_t, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte) {
        unsigned crc = byte << 8;
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc & 0x8000) != 0 ? (crc << 1) ^ 0x1021 : crc << 1;
        table[byte] = static_cast<std::uint16_t>(crc);
    }
    return table;
}();

} // namespace

int crc16(QByteArrayView bytes, int start)
{
    auto crc = static_cast<std::uint16_t>(start);
    for (const char byte : bytes)
        crc = static_cast<std::uint16_t>(crc << 8) ^ Table[(crc >> 8) ^ std::uint8_t(byte)];
    return crc;
}

} // namespace edip
