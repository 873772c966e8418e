#pragma once

#include "device/Result.h"
#include "formats/pictures/Raster.h"

#include <optional>

namespace edip {

/// No picture is read that is wider or higher.
constexpr int MaxImageSide = 8192;
Failure tooLargeAPicture();

/// One image of a set.
struct Frame {
    Raster pixels;
    int delay = 0; ///< In an animation: tenths of a second until the next frame.
    QPoint offset; ///< In an instrument: the needle's place on the dial.

    bool operator==(const Frame &) const = default;
};

/// Numbered images of one depth: a picture, the two looks of a key, or the glyphs of a font.
struct ImageSet {
    int depth = 1; ///< Bits a pixel.
    int firstNumber = 0;
    std::vector<Frame> frames;        ///< A gap in the numbers is an empty frame.
    std::vector<Pixel> palette;       ///< RGB565; for 4 and 8 bits a pixel.
    std::optional<Pixel> transparent; ///< The pixel value that stands for no colour.

    /// The RGB565 colour of a pixel value. With one bit a pixel, 1 is black.
    Pixel colourOf(Pixel value) const
    {
        if (depth == 16)
            return value;
        if (depth == 1)
            return value != 0 ? 0x0000 : 0xFFFF;
        return value < palette.size() ? palette[value] : 0;
    }

    int lastNumber() const { return firstNumber + static_cast<int>(frames.size()) - 1; }

    /// Null if there is no image of that number.
    const Frame *frame(int number) const;

    /// The largest width and the largest height.
    QSize size() const;

    bool hasEqualWidths() const;

    bool operator==(const ImageSet &) const = default;
};

/// The images are numbered by character code, and an image's width is the character's advance.
using Font = ImageSet;

} // namespace edip
