// SPDX-License-Identifier: 0BSD
// Ports for SPI and I2C, where the host has to clock each byte of an answer.
//
// Fill in the functions, leave the rest 0, and keep the struct for as long as its port is used.
// Each function gets `user`. A call of edipPoll() then lasts as long as one answer and one packet
// take.

#ifndef EDIPDRV_BUSES_H
#define EDIPDRV_BUSES_H

#include "edip_link.h"

#ifdef __cplusplus
extern "C" {
#endif

/// How much of an answer is still to be clocked. The driver's own.
typedef struct EdipAnswer {
    uint8_t part;
    uint8_t payloadBytes;
    bool hasPacket;
} EdipAnswer;

/// Mode and bit order are those of the display's pins CPOL, CPHA and DORD.
typedef struct EdipSpi {
    /// With SS low, sends one byte and returns the one that came meanwhile.
    uint8_t (*transfer)(void *user, uint8_t byte);
    void (*pause)(void *user, uint8_t microseconds);
    uint32_t (*milliseconds)(void *user);
    void *user;

    /// For a clock above 200 kHz, or 100 kHz on the eDIP240, up to 3 MHz.
    bool isFast;

    EdipAnswer answer;
} EdipSpi;

EdipPort edipSpiPort(EdipSpi *spi);

typedef struct EdipI2c {
    /// The start condition and this first byte. Like write(), it returns whether that was
    /// acknowledged.
    bool (*start)(void *user, uint8_t addressAndDirection);
    bool (*write)(void *user, uint8_t byte);

    /// Acknowledges the byte unless it is the last.
    uint8_t (*read)(void *user, bool isLast);
    void (*stop)(void *user);
    void (*pause)(void *user, uint8_t microseconds);
    uint32_t (*milliseconds)(void *user);
    void *user;

    /// As the datasheets give it for writing: 0xDE with all address pins open.
    uint8_t address;

    /// For a clock above 100 kHz, up to 400 kHz.
    bool isFast;

    EdipAnswer answer;
} EdipI2c;

EdipPort edipI2cPort(EdipI2c *i2c);

/// For libraries that only make whole transfers, from start to stop condition, such as Arduino's
/// Wire and the vendors' HALs. They cannot pause inside a transfer, so the clock must not be above
/// 100 kHz, and each byte is read in a transfer of its own.
typedef struct EdipI2cTransfers {
    /// Both get the address in 7 bits, and return whether the display has acknowledged.
    bool (*write)(void *user, uint8_t address, const uint8_t *bytes, uint8_t count);
    bool (*read)(void *user, uint8_t address, uint8_t *bytes, uint8_t count);
    uint32_t (*milliseconds)(void *user);
    void *user;

    /// As the datasheets give it for writing: 0xDE with all address pins open.
    uint8_t address;

    /// The most that write() can take, or 0 for any number. A longer packet goes in pieces.
    uint8_t largestWrite;

    EdipAnswer answer;
} EdipI2cTransfers;

EdipPort edipI2cTransfersPort(EdipI2cTransfers *i2c);

#ifdef __cplusplus
}
#endif

#endif
