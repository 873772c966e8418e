#include "emulator/drawing/Palette.h"

#include "formats/PictureFile.h"

namespace edip {

Palette::Palette(PixelFormat format)
    : m_inverting(format == PixelFormat::Monochrome ? InvertingInk : Ink::toggling(0xFFFF))
{
    if (format == PixelFormat::Monochrome) {
        define(Colour::White, LitBit);
        return;
    }
    constexpr std::array<QRgb, 16> Predefined = {
        0x000000, 0x0000FF, 0xFF0000, 0x00FF00, 0xFF00FF, 0x00FFFF, 0xFFFF00, 0xFFFFFF,
        0x6F6F6F, 0xFF8F00, 0x8F00FF, 0xFF008F, 0x00FF8F, 0x8FFF00, 0x008FFF, 0xAFAFAF};
    std::ranges::transform(Predefined, m_values.begin() + 1, toRgb565);
}

Ink Palette::ink(Colour colour) const
{
    return colour == Colour::Transparent ? NoInk
                                         : Ink::solid(m_values[static_cast<std::size_t>(colour)]);
}

Inks Palette::inks(ColourPair colours) const
{
    if (colours.foreground == Colour::Transparent && colours.background == Colour::Transparent)
        return {m_inverting, NoInk};
    return {ink(colours.foreground), ink(colours.background)};
}

} // namespace edip
