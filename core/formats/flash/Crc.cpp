#include "formats/flash/Crc.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace edip {
namespace {

constexpr auto CrcTable = [] {
    std::array<std::uint16_t, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte) {
        unsigned crc = byte << 8;
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc & 0x8000) != 0 ? (crc << 1) ^ 0x1021 : crc << 1;
        table[byte] = static_cast<std::uint16_t>(crc);
    }
    return table;
}();

int crcByTable(std::span<const std::uint8_t> bytes, int start)
{
    auto crc = static_cast<std::uint16_t>(start);
    for (const std::uint8_t byte : bytes)
        crc = static_cast<std::uint16_t>(crc << 8) ^ CrcTable[(crc >> 8) ^ byte];
    return crc;
}

} // namespace

/// Every key press in the editor has the whole image summed, so long inputs are first divided by a
/// multiple of the polynomial. Squaring x^16 + x^12 + x^5 + 1 only doubles its exponents, so it has
/// a multiple with the same four terms, a lane of bytes for each bit. That division is three XORs
/// for each byte, which compilers do for many bytes at once.
int crc16(QByteArrayView bytes, int start)
{
    constexpr std::size_t Lane = 32;
    constexpr std::size_t Remainder = 16 * Lane;
    constexpr std::size_t Chunk = 8192;
    std::span rest(reinterpret_cast<const std::uint8_t *>(bytes.data()), bytes.size());
    if (rest.size() <= Remainder)
        return crcByTable(rest, start);

    // The last bytes of the quotient, and after them room for its next ones.
    std::array<std::uint8_t, Remainder + Chunk> quotient{std::uint8_t(start >> 8),
                                                         std::uint8_t(start)};
    const auto carry = [&quotient](std::size_t i) {
        return quotient[i] ^ quotient[i + 5 * Lane] ^ quotient[i + 12 * Lane];
    };
    while (rest.size() > Remainder) {
        const std::size_t count = std::min(Chunk, rest.size() - Remainder);
        for (std::size_t i = 0; i < count; ++i)
            quotient[Remainder + i] = std::uint8_t(rest[i] ^ carry(i));
        std::copy_n(&quotient[count], Remainder, quotient.begin());
        rest = rest.subspan(count);
    }
    std::fill_n(&quotient[Remainder], Remainder, 0);
    for (std::size_t i = 0; i < Remainder; ++i)
        quotient[i] = std::uint8_t(rest[i] ^ carry(i));
    return crcByTable(std::span(quotient).first(Remainder), 0);
}

} // namespace edip
