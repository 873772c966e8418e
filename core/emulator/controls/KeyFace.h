#pragma once

#include "emulator/Screen.h"
#include "emulator/drawing/Borders.h"
#include "emulator/drawing/Pictures.h"
#include "emulator/drawing/TextPainting.h"

namespace edip {

/// Index 0 is for a key at rest, and 1 for a pressed one.
template <typename T>
using ByState = std::array<T, 2>;

/// All that is needed to draw a key of a colour model, on the screen or in a keyboard.
struct KeyFace {
    const ImageSet *border = nullptr;
    Angle borderAngle = Angle::Upright;
    ByState<BorderColours> borderColours{};

    const ImageSet *button = nullptr; ///< Instead of a border.
    PictureStyle buttonStyle;
    ByState<ColourPair> buttonColours;

    const Font *font = nullptr; ///< Null if there is no label.
    TextStyle labelStyle;
    Alignment alignment = Alignment::Centre;
    ByState<QByteArray> labels;
    ByState<Colour> labelColours{};
    QPoint pressedOffset;

    /// Whether drawing it in one state leaves no pixel of the other. If not, what lies under the
    /// key has to be put back first.
    bool coversOtherLook() const;

    void draw(const Painter &painter, const Palette &palette, const QRect &area,
              bool isPressed) const;
};

/// Without the margin that a side-aligned label keeps.
QRect labelArea(const QRect &key, Angle angle, int margin);

} // namespace edip
