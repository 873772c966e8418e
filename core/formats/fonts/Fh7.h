#pragma once

#include "device/Result.h"
#include "formats/pictures/ImageSet.h"

namespace edip {

// FH7 is a font as the eDIP240 stores it: a header, a table of widths and offsets, rows of bits.

Result<QByteArray> encodeFh7(const Font &font);
Result<Font> decodeFh7(QByteArrayView bytes);

} // namespace edip
