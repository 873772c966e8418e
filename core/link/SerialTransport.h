#pragma once

#include "link/Transport.h"

#include <QList>

#include <memory>

namespace edip {

constexpr int DefaultBaud = 115200;

struct PortSettings {
    QString name; ///< Such as COM3, ttyUSB0 or a full path.
    int baud = DefaultBaud;
};

struct PortDescription {
    QString name;
    QString description;
    bool isUsb = false;
};

/// Asks the system; no port is opened.
QList<PortDescription> availablePorts();

/// 8 data bits, no parity, 1 stop bit. Use the result only in the thread that opened it.
Result<std::unique_ptr<Transport>> openSerialPort(const PortSettings &settings);

} // namespace edip
