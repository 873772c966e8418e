#pragma once

#include <QByteArrayView>

namespace edip {

/// CRC-16/XMODEM. Pass an earlier result as `start` to continue it.
int crc16(QByteArrayView bytes, int start = 0);

} // namespace edip
