#pragma once

#include "device/Result.h"

namespace edip {

/// An I16 file of a ring that fills up to a knob. It is drawn for the colours of an `Instrument:`
/// line: the filled part is black, the rest of the ring red, and the edges blend with white.
Result<QByteArray> makeRingFile(int side);

} // namespace edip
