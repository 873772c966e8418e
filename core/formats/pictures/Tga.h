#pragma once

#include "device/Result.h"

#include <QImage>

namespace edip {

/// Whether the header could be that of a TGA file, which has no mark.
bool looksLikeTga(const QByteArray &bytes);

/// Qt's own reader takes neither compressed nor older TGA files.
Result<QImage> decodeTga(const QByteArray &bytes);

} // namespace edip
