#pragma once

#include "device/Model.h"
#include "formats/pictures/G16.h"

#include <QRgb>

namespace edip {

// The values of these enums are those in source.
enum class Dithering { None, TrueColour, Palette, All };
enum class MarginRemoval { None, OneColour, OneColourIfShrunk, Transparent, TransparentIfShrunk };

/// A build rounds to the nearest colour. The other two give the bounds within which another
/// rounding stays, for comparing screens; see RoundingBounds.h.
enum class Rounding { Nearest, Darkest, Lightest };

/// The colours that a drawing in black, white, red and blue is to have.
struct Tint {
    QRgb ink = 0;
    QRgb background = 0;
    QRgb second = 0;
    QRgb third = 0;

    bool operator==(const Tint &) const = default;
};

/// How pictures are converted for the colour models. A keyword sets each member, but for `size`
/// and `tint`, which the picture's own line gives, and `rounding`.
struct BitmapOptions {
    QSize maxSize;
    bool keepsProportions = true;
    int maxDepth = 16;
    Dithering dithering = Dithering::TrueColour;
    int transparentPlace = 0; ///< 1 top left to 9 bottom right; 0 for none.
    MarginRemoval marginRemoval = MarginRemoval::TransparentIfShrunk;
    int alphaThreshold = 128;
    std::optional<QRgb> blendColour; ///< Takes the place of the threshold.
    QSize svgSize{0, 0};
    bool appliesGamma = false;
    RunLengthCoding coding = RunLengthCoding::WhereShorter;
    bool storesDifferences = false;
    QSize size{0, 0}; ///< A side of 0 follows from the other; with both, it is not scaled.
    std::optional<Tint> tint;
    Rounding rounding = Rounding::Nearest;

    static BitmapOptions defaultsFor(const Model &model) { return {.maxSize = model.size}; }

    bool operator==(const BitmapOptions &) const = default;
};

} // namespace edip
