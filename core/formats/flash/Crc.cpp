#include "formats/flash/Crc.h"

#include <array>
#include <cstdint>

namespace edip {
namespace {

/// Bytes at a time. Every key press in the editor has the whole image summed twice.
constexpr int Stride = 16;

/// Table k holds the checksum of each byte with k zeros after it.
constexpr auto CrcTables = [] {
    std::array<std::array<std::uint16_t, 256>, Stride> tables{};
    for (unsigned byte = 0; byte < 256; ++byte) {
        unsigned crc = byte << 8;
        for (auto &table : tables) {
            for (int bit = 0; bit < 8; ++bit)
                crc = (crc & 0x8000) != 0 ? (crc << 1) ^ 0x1021 : crc << 1;
            table[byte] = static_cast<std::uint16_t>(crc);
        }
    }
    return tables;
}();

} // namespace

int crc16(QByteArrayView bytes, int start)
{
    auto crc = static_cast<std::uint16_t>(start);
    const auto *next = reinterpret_cast<const std::uint8_t *>(bytes.data());
    qsizetype left = bytes.size();
    for (; left >= Stride; left -= Stride, next += Stride) {
        unsigned sum = CrcTables[Stride - 1][next[0] ^ crc >> 8]
                       ^ CrcTables[Stride - 2][next[1] ^ (crc & 0xFF)];
        for (int i = 2; i < Stride; ++i)
            sum ^= CrcTables[Stride - 1 - i][next[i]];
        crc = static_cast<std::uint16_t>(sum);
    }
    for (; left > 0; --left)
        crc = static_cast<std::uint16_t>(crc << 8) ^ CrcTables[0][(crc >> 8) ^ *next++];
    return crc;
}

} // namespace edip
