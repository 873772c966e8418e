#pragma once

#include "device/Result.h"

#include <QImage>

namespace edip {

/// Whether the file starts as XML does.
bool looksLikeSvg(const QByteArray &file);

/// Centred in `size`, with its own proportions. A side that is 0 follows from the other, and with
/// both 0 the drawing has its own size.
Result<QImage> drawSvg(const QByteArray &file, QSize size);

} // namespace edip
