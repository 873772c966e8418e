#pragma once

#include <QRgb>

#include <array>

namespace edip {

/// Entries 1 to 16 of a colour model's palette after a reset; the other 16 are black.
constexpr std::array<QRgb, 16> DefaultColours = {
    0x000000, 0x0000FF, 0xFF0000, 0x00FF00, 0xFF00FF, 0x00FFFF, 0xFFFF00, 0xFFFFFF,
    0x6F6F6F, 0xFF8F00, 0x8F00FF, 0xFF008F, 0x00FF8F, 0x8FFF00, 0x008FFF, 0xAFAFAF};

constexpr int PaletteSize = 32;

} // namespace edip
