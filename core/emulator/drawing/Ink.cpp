#include "emulator/drawing/Ink.h"

#include <array>

namespace edip {
namespace {

constexpr int PatternCount = 16;
constexpr int PatternSide = 8;

/// Our own drawings of what the datasheet shows, as rules.
bool isSet(int number, int x, int y)
{
    const bool sparseDot = y % 2 == 0 && (x + y) % 4 == 0;
    const bool gridDot = x % 2 == 0 && y % 2 == 0;
    switch (number) {
    case 0: return false;
    case 1: return true;
    case 2: return sparseDot;
    case 3: return gridDot;
    case 4: return (x + y) % 2 == 0;
    case 5: return !gridDot;
    case 6: return !sparseDot;
    case 7: return (x + 3 * y) % 8 == 0 || (y % 2 == 1 && (x + y) % 8 == 3); // speckles
    case 8: return (x + y) % 4 == 0;                                         // rising
    case 9: return (x - y) % 4 == 0;                                         // falling
    case 10: return (x - y / 2) % 4 == 0;                                    // falling steeply
    case 11: return (x + y / 2) % 4 == 0;                                    // rising steeply
    case 12: return (x + y) % 8 == 0 || x == y;                              // lattice
    case 13: return (x / 2 + y / 2) % 2 == 0;
    case 14: return (x / 4 + y / 4) % 2 == 0;
    default: return std::abs(x - 4) + std::abs(y - 4) <= 4; // diamonds
    }
}

Ink flashingInk(Ink ink)
{
    return {Pixel(ink.keep & ~FlashBit), Pixel(ink.flip | FlashBit)};
}

} // namespace

Inks inksFor(LinkMode mode)
{
    switch (mode) {
    case LinkMode::Set: return {LitInk, NoInk};
    case LinkMode::Delete: return {UnlitInk, NoInk};
    case LinkMode::Invert: return {InvertingInk, NoInk};
    case LinkMode::Replace: return {LitInk, UnlitInk};
    case LinkMode::ReplaceInverted: return {UnlitInk, LitInk};
    }
    return {};
}

Inks withFlashing(Inks inks, Flashing flashing)
{
    if (flashing != Flashing::Steady)
        inks.foreground = flashingInk(inks.foreground);
    if (flashing == Flashing::Inverted)
        inks.background = flashingInk(inks.background);
    return inks;
}

const Raster &builtInPattern(int number)
{
    static const std::array<Raster, PatternCount> patterns = [] {
        std::array<Raster, PatternCount> all;
        for (int each = 0; each < PatternCount; ++each) {
            all[each] = Raster({PatternSide, PatternSide});
            for (int i = 0; i < PatternSide * PatternSide; ++i)
                all[each].pixels()[i] = isSet(each, i % PatternSide, i / PatternSide);
        }
        return all;
    }();
    return patterns[number % PatternCount];
}

} // namespace edip
