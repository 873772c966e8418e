#pragma once

#include "device/Result.h"
#include "formats/pictures/ImageSet.h"

namespace edip {

// FXT is a font as text: each glyph is its decimal code on one line, then rows of '#' and '.'.

/// A failure names the line.
Result<Font> decodeFxt(QStringView text);

QByteArray encodeFxt(const Font &font);

} // namespace edip
