#pragma once

#include "device/Result.h"
#include "formats/pictures/ImageSet.h"

namespace edip {

// BLH is the eDIP240's picture format: a byte each for width and height, then rows of bits.

/// The frames one after the other.
Result<QByteArray> encodeBlh(const ImageSet &picture);

/// A second picture of the same size right after the first becomes the second frame.
Result<ImageSet> decodeBlh(QByteArrayView bytes);

} // namespace edip
