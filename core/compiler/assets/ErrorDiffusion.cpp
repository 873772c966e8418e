#include "compiler/assets/ErrorDiffusion.h"

#include "compiler/assets/BitmapPreparation.h"

#include <array>

namespace edip {
namespace {

/// Red, green and blue with 16 bits each, so that one sum does for all three. Values are in 16ths
/// of a level, and since they are rounded down, no error is negative.
using Lanes = std::uint64_t;

constexpr Lanes lanes(Lanes red, Lanes green, Lanes blue)
{
    return red << 32 | green << 16 | blue;
}

constexpr Lanes inEachLane(Lanes value)
{
    return lanes(value, value, value);
}

/// The bits that the display keeps, and so its brightest colour.
constexpr Lanes KeptBits = 16 * lanes(0xF8, 0xFC, 0xF8);

/// A level that the display can show exactly brings no error of its own.
template <int Bits>
constexpr auto Sixteenths = [] {
    std::array<std::uint16_t, 256> table{};
    for (unsigned level = 0; level < table.size(); ++level) {
        const unsigned kept = level & (0x100 - (0x100 >> Bits));
        table[level] = std::uint16_t(16 * (level == (kept | level >> Bits) ? kept : level));
    }
    return table;
}();

Lanes lanesOf(QRgb colour)
{
    return lanes(Sixteenths<5>[qRed(colour)], Sixteenths<6>[qGreen(colour)],
                 Sixteenths<5>[qBlue(colour)]);
}

Lanes atMostBrightest(Lanes colour)
{
    constexpr Lanes TopBits = inEachLane(0x8000);
    const Lanes overflows = (colour + (TopBits - KeptBits)) & TopBits;
    if (overflows == 0)
        return colour;
    const Lanes tooBright = overflows - (overflows >> 15);
    return (colour & ~tooBright) | (KeptBits & tooBright);
}

Pixel pixelOf(Lanes colour)
{
    return Pixel((colour >> 28 & 0xF800) | (colour >> 17 & 0x07E0) | (colour >> 7 & 0x001F));
}

} // namespace

Raster dithered(const QImage &image)
{
    Raster raster(image.size());
    const QRgb *source = pixelsOf(image).data();

    // Times 16, and from x = -1 on. Up to the pixel in hand they are those for the next row.
    std::vector<Lanes> errors(image.width() + 1);
    for (int y = 0; y < raster.height(); ++y) {
        const std::span<Pixel> row = raster.row(y);
        Lanes left = 0;
        Lanes below = 0;
        for (std::size_t x = 0; x < row.size(); ++x) {
            const QRgb own = *source++;
            const Lanes inherited = (errors[x + 1] + 7 * left) >> 4 & inEachLane(0x0FFF);
            const Lanes wanted = own == 0 ? 0 : atMostBrightest(lanesOf(own) + inherited);
            const Lanes error = wanted & ~KeptBits;
            errors[x] = below + 3 * error;
            errors[x + 1] = below = left + 5 * error;
            left = error;
            row[x] = pixelOf(wanted);
        }
    }
    return raster;
}

} // namespace edip
