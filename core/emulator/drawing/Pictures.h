#pragma once

#include "emulator/drawing/Painter.h"
#include "emulator/drawing/Palette.h"

namespace edip {

/// The values are those of `#UT`.
enum class Transparency { None, TopLeftColour, FromFile, FromFileAsBackground };

/// The settings of pictures, animations and buttons; each of them has its own.
struct PictureStyle {
    QSize zoom{1, 1};
    Angle angle = Angle::Upright;
    bool isMirrored = false;
    Transparency transparency = Transparency::FromFile;
    ColourPair colours;

    // Only the eDIP240 has these, and they take the place of the colours.
    std::optional<LinkMode> mode;
    Flashing flashing = Flashing::Steady;

    /// What a picture of `size` covers, however it is turned.
    QRect areaAt(QPoint topLeft, QSize size) const;
};

void drawPicture(const Painter &painter, const Palette &palette, const PictureStyle &style,
                 const ImageSet &images, const Frame &frame, QPoint topLeft);

/// For a pattern of a colour model; a two-colour one takes `colours`.
Brush patternBrush(const ImageSet &pattern, Inks colours);

} // namespace edip
