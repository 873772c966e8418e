// SPDX-License-Identifier: 0BSD
// Ports for Arduino's serial ports and for Wire.

#ifndef EDIPDRV_ARDUINO_H
#define EDIPDRV_ARDUINO_H

#include "edip_buses.h"

#include <Arduino.h>

/// The serial port on the board's pins TX and RX, or TX1 and RX1 where it has those. The cores' own
/// SERIAL_PORT_HARDWARE_OPEN is of no use: the UNO R4 lacks it, and mbed boards name another port.
#if defined(HAVE_HWSERIAL1)                                                                        \
    || !(defined(ARDUINO_ARCH_AVR) || defined(ARDUINO_ARCH_ESP8266)                                \
         || defined(ARDUINO_ARCH_STM32))
#define EdipSerial Serial1
#else
#define EdipSerial Serial
#endif

inline uint32_t edipArduinoMilliseconds(void *)
{
    return millis();
}

/// Call it right after the port's begin(). One that then has no room cannot tell its room, as on
/// the UNO R4, on mbed boards and with SoftwareSerial, so edipPoll() waits there while it writes.
inline EdipPort edipArduinoPort(Stream &serial)
{
    EdipPort port = {};
    port.write = [](void *user, const uint8_t *bytes, size_t count) -> size_t {
        return static_cast<Stream *>(user)->write(bytes, count);
    };
    if (serial.availableForWrite() > 0) {
        port.write = [](void *user, const uint8_t *bytes, size_t count) -> size_t {
            Stream *stream = static_cast<Stream *>(user);
            const size_t room = static_cast<size_t>(stream->availableForWrite());
            return stream->write(bytes, count < room ? count : room);
        };
    }
    port.read = [](void *user) { return static_cast<Stream *>(user)->read(); };
    port.milliseconds = edipArduinoMilliseconds;
    port.user = &serial;
    return port;
}

/// After Wire.begin(). Keep `i2c` for as long as the port is used. The address is the datasheets'.
template <typename Bus>
EdipPort edipWirePort(EdipI2cTransfers &i2c, Bus &wire, uint8_t address = 0xDE)
{
    i2c.write = [](void *user, uint8_t target, const uint8_t *bytes, uint8_t count) {
        Bus *bus = static_cast<Bus *>(user);
        bus->beginTransmission(target);
        bus->write(bytes, count);
        return bus->endTransmission() == 0;
    };
    i2c.read = [](void *user, uint8_t target, uint8_t *bytes, uint8_t count) {
        Bus *bus = static_cast<Bus *>(user);
        return bus->requestFrom(target, count) == count && bus->readBytes(bytes, count) == count;
    };
    i2c.milliseconds = edipArduinoMilliseconds;
    i2c.user = &wire;
    i2c.address = address;
    i2c.largestWrite = 32; // The smallest of the cores' buffers.
    return edipI2cTransfersPort(&i2c);
}

#endif
