#pragma once

#include "compiler/evaluation/Definitions.h"

#include <QLine>

// The small pictures of widgets. They are worked out in whole numbers, so that every processor
// gives the same bytes.

namespace edip {

enum class Icon { Minus, Plus, Up, Down, Tick, Cross, Backspace, Shift };

/// Around the icon's middle, within `reach` pixels of that.
QList<QLine> strokesOf(Icon icon, int reach);

/// A square with soft edges.
ImageSet pictureOf(Icon icon, int side, const Blend &colours);

struct CheckBoxColours {
    QRgb ground = 0;
    QRgb outline = 0;
    QRgb inside = 0;
    QRgb checked = 0;
    QRgb tick = 0;
};

/// Its two looks.
ImageSet checkBoxPicture(int side, const CheckBoxColours &colours);

/// A plain one that takes the border colours, for a project that has none such.
ImageSet plainBorder();

/// Every other pixel, to lay over what is beneath a pop-up.
ImageSet veilPattern();

} // namespace edip
