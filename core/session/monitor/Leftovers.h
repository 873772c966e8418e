#pragma once

#include "device/Model.h"

namespace edip {

/// Why bytes may have followed a whole binary command. It names a cause only if the bytes bear it
/// out, and otherwise tells what the command takes.
QString explainLeftovers(const Model &model, const QByteArray &commandBytes,
                         const QByteArray &leftovers);

} // namespace edip
