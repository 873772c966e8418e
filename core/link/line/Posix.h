#pragma once

#include "link/line/Transport.h"

#include <memory>

class QSerialPort;

namespace edip {

// All POSIX calls of the project are behind this header.

/// Makes a serial port for other programs to open, under the name `linkPath`, and returns its far
/// end. The link goes with the transport. Fails on systems without pseudo-terminals.
Result<std::unique_ptr<Transport>> openPseudoTerminal(const QString &linkPath);

/// Asks the driver of an open port to pass on each byte at once. Only Linux has a call for that,
/// and not every driver obeys.
void askForLowLatency(const QSerialPort &port);

/// From now on Ctrl+C and a request to terminate only make wasInterrupted() true.
void catchInterrupts();
bool wasInterrupted();

/// Has the allocator keep freed memory for the next use. Getting it from the system page by page
/// would take most of the time of each rebuild.
void keepFreedMemory();

} // namespace edip
