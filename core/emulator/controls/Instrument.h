#pragma once

#include "emulator/Screen.h"
#include "emulator/controls/Gauge.h"
#include "formats/pictures/G16.h"

namespace edip {

struct Instrument : Gauge {
    const ImageSet *images = nullptr; ///< The dial, and the needle from start to end.
    NeedleSweep sweep;
    Angle angle = Angle::Upright;
    Cutout background; ///< Shows where the dial is transparent.

    void draw(const Painter &painter) const;

    /// Touches only where the needle was and is.
    void drawChange(const Painter &painter, int previousValue) const;

    /// The value whose needle points at `point`.
    int valueAt(QPoint point) const;
};

} // namespace edip
