#pragma once

#include "device/Model.h"
#include "formats/pictures/G16.h"

#include <QRgb>

namespace edip {

// The values of these enums are those in source.
enum class Dithering { None, TrueColour, Palette, All };
enum class MarginRemoval { None, OneColour, OneColourIfShrunk, Transparent, TransparentIfShrunk };

/// How pictures are converted for the colour models. Each member has a keyword that sets it.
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

    static BitmapOptions defaultsFor(const Model &model) { return {.maxSize = model.size}; }

    bool operator==(const BitmapOptions &) const = default;
};

} // namespace edip
