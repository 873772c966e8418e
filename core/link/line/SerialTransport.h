#pragma once

#include "link/line/Transport.h"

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

/// macOS lists each port as cu.NAME and as tty.NAME. Opening the latter waits for a modem's
/// carrier.
QList<PortDescription> withoutDialInTwins(const QList<PortDescription> &ports);

/// 8 data bits, no parity, 1 stop bit. Use the result only in the thread that opened it.
Result<std::unique_ptr<Transport>> openSerialPort(const PortSettings &settings);

} // namespace edip
