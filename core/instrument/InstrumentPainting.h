#pragma once

#include "instrument/InstrumentDesign.h"

namespace edip {

// Both set text, and so need a QGuiApplication.

/// In the display's colours, with the needle at one of its positions, counted from 0.
QImage paintInstrument(const InstrumentDesign &design, int position);

/// An I16 file that also holds the design.
Result<QByteArray> makeInstrumentFile(const InstrumentDesign &design);

} // namespace edip
