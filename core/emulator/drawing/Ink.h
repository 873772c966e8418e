#pragma once

#include "formats/fonts/TextLayout.h"
#include "formats/pictures/Raster.h"

namespace edip {

// A cell of a monochrome screen holds the pixel, and whether it flips in the second flash phase.
constexpr Pixel LitBit = 1;
constexpr Pixel FlashBit = 2;

/// What drawing does to a cell. Painting, erasing, inverting and leaving alone all have the form
/// `(cell & keep) ^ flip`, on monochrome and colour screens alike.
struct Ink {
    Pixel keep = 0xFFFF;
    Pixel flip = 0;

    static constexpr Ink solid(Pixel value) { return {0, value}; }
    static constexpr Ink toggling(Pixel bits) { return {0xFFFF, bits}; }

    Pixel applyTo(Pixel cell) const { return (cell & keep) ^ flip; }
    bool operator==(const Ink &) const = default;
};

constexpr Ink NoInk;
constexpr Ink LitInk = Ink::solid(LitBit);
constexpr Ink UnlitInk = Ink::solid(0);
constexpr Ink InvertingInk = Ink::toggling(LitBit);

/// For the set and the clear pixels of a glyph, pattern or one-bit picture.
struct Inks {
    Ink foreground;
    Ink background;
};

/// How the eDIP240 combines new pixels with old ones. The values are those of `#ZV`.
enum class LinkMode { Set = 1, Delete, Invert, Replace, ReplaceInverted };

Inks inksFor(LinkMode mode);
Inks withFlashing(Inks inks, Flashing flashing);

/// One of the eDIP240's 16 fill patterns, 8x8 pixels. Only the number's lowest four bits count.
const Raster &builtInPattern(int number);

} // namespace edip
