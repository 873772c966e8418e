#include "emulator/drawing/Palette.h"

#include "formats/pictures/DefaultColours.h"
#include "formats/pictures/PictureFile.h"

namespace edip {

Palette::Palette(PixelFormat format)
    : m_inverting(format == PixelFormat::Monochrome ? InvertingInk : Ink::toggling(0xFFFF))
{
    if (format == PixelFormat::Monochrome) {
        define(Colour::White, LitBit);
        return;
    }
    std::ranges::transform(DefaultColours, m_values.begin() + 1, toRgb565);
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
