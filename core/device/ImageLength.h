#pragma once

#include "device/Model.h"

#include <QByteArrayView>

namespace edip {

/// How far the picture at the front of a byte stream reaches. Neither format stores its length.
struct ImageLength {
    enum class State { Complete, Incomplete, Invalid };

    State state = State::Incomplete;
    qsizetype bytes = 0;
};

/// G16 offsets count from the start of the `ESC U L x y` that comes before the picture.
constexpr int G16CommandBytes = 7;

/// `data` is what follows `ESC U L x y`: BLH on a monochrome model, otherwise G16.
ImageLength measureImage(PixelFormat format, QByteArrayView data);

} // namespace edip
