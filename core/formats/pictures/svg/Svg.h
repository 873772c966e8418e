#pragma once

#include "formats/pictures/PictureFile.h"

namespace edip {

/// Whether the file starts as XML does.
bool looksLikeSvg(const QByteArray &file);

/// Centred in `size`, with its own proportions. A side that is 0 follows from the other, and with
/// both 0 the drawing has its own size. Whatever is not known to be drawn rightly gets a warning.
Result<PictureFrame> drawSvg(const QByteArray &file, QSize size);

} // namespace edip
