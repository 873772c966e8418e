#pragma once

#include "formats/Raster.h"

#include <optional>

namespace edip {

/// One image of a set.
struct Frame {
    Raster pixels;

    bool operator==(const Frame &) const = default;
};

/// Numbered images of one depth: a picture, the two looks of a key, or the glyphs of a font.
struct ImageSet {
    int depth = 1; ///< Bits a pixel.
    int firstNumber = 0;
    std::vector<Frame> frames; ///< A gap in the numbers is an empty frame.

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
