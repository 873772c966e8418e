#pragma once

#include "device/Result.h"

#include <QByteArray>

namespace edip {

/// Rewrites a BMP file of any header version into a file that Qt reads rightly. Fails if it ends
/// early, which Qt would overlook.
Result<QByteArray> simplifyBmp(const QByteArray &file);

} // namespace edip
