#pragma once

#include "device/Result.h"

#include <QImage>

#include <functional>

namespace edip {

/// Whole pictures in RGB32, all of one size. Angles are in degrees, clockwise from the top.
struct DialPictures {
    QImage face;
    std::optional<QRgb> seeThrough; ///< The face's pixels of this colour are left out.
    int positions = 0;
    std::function<QImage(int position)> withNeedle;
    QPoint pivot;
    int startAngle = 0;
    int endAngle = 0;
};

/// An I16 file, which keeps of each position what differs from the face.
Result<QByteArray> encodeDial(const DialPictures &dial);

/// An I16 file of a ring that fills up to a knob. It is drawn for the colours of an `Instrument:`
/// line: the filled part is black, the rest of the ring red, and the edges blend with white.
Result<QByteArray> makeRingFile(int side);

} // namespace edip
