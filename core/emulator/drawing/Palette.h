#pragma once

#include "device/Model.h"
#include "emulator/drawing/Ink.h"

#include <array>

namespace edip {

/// The number of a palette entry. A setting keeps the number, so it follows a later `#FP`.
enum class Colour : std::uint8_t { Transparent = 0, Black = 1, White = 8 };

struct ColourPair {
    Colour foreground = Colour::White;
    Colour background = Colour::Black;
};

/// Outer line, inner line, inside.
using BorderColours = std::array<Colour, 3>;
using BorderInks = std::array<Ink, 3>;

/// On a monochrome model white is a set pixel and black a clear one, so that all models can share
/// the code that draws in colours.
class Palette
{
public:
    static constexpr int Size = 32;

    explicit Palette(PixelFormat format);

    void define(Colour colour, Pixel value)
    {
        m_values.at(static_cast<std::size_t>(colour)) = value;
    }

    Pixel valueOf(Colour colour) const { return m_values.at(static_cast<std::size_t>(colour)); }
    Ink ink(Colour colour) const;
    Ink invertingInk() const { return m_inverting; }

    /// A pair of two transparent colours inverts the foreground's pixels.
    Inks inks(ColourPair colours) const;
    BorderInks inks(const BorderColours &colours) const
    {
        return {ink(colours[0]), ink(colours[1]), ink(colours[2])};
    }

private:
    std::array<Pixel, Size + 1> m_values{};
    Ink m_inverting;
};

} // namespace edip
