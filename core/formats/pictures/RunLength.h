#pragma once

#include <QByteArray>

#include <optional>

namespace edip {

// The run-length code of G16: a byte holds a count less one, and its top bit says whether one
// unit follows to be repeated, or that many units. A unit is a byte, or a 16-bit pixel.

/// No run goes past the end of a row. Two equal units already make one, as in the vendor's files.
QByteArray compressRows(QByteArrayView rows, qsizetype rowBytes, int unitBytes);

/// None if `bytes` end before `size` bytes have come out.
std::optional<QByteArray> expandRuns(QByteArrayView bytes, qsizetype size, int unitBytes);

} // namespace edip
