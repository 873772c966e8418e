#pragma once

#include "canvas/objects/ObjectWriter.h"

namespace edip {

/// Four hidden digits. Returns the box's number.
int writePinBox(ObjectWriter &writer, const QRect &area);

} // namespace edip
