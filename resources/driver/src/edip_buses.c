// SPDX-License-Identifier: 0BSD
// The pauses and the order of transfers are those of the datasheets.

#include "edip_buses.h"

enum { NoPart, AckPart, StartPart, LengthPart, PayloadPart };

/// In microseconds: before each byte that is read, and between all bytes of a fast clock.
enum { ReadPause = 6, FastPause = 100 };

/// The control packets of one letter are those that ask for something.
static void expectAnswerTo(EdipAnswer *answer, const uint8_t *packet)
{
    answer->part = AckPart;
    answer->hasPacket = packet[0] == 0x12 && packet[1] == 1;
}

/// Returns false for a byte that only shows that the display is not ready.
static bool followAnswer(EdipAnswer *answer, uint8_t byte)
{
    if (answer->part == AckPart) {
        if (byte != 0x06 && byte != 0x15)
            return false;
        answer->part = byte == 0x06 && answer->hasPacket ? StartPart : NoPart;
    } else if (answer->part != PayloadPart) {
        answer->payloadBytes = byte;
        ++answer->part;
    } else if (answer->payloadBytes-- == 0) {
        answer->part = NoPart;
    }
    return true;
}

static size_t writeSpi(void *user, const uint8_t *bytes, size_t count)
{
    EdipSpi *spi = (EdipSpi *)user;
    for (size_t i = 0; i < count; ++i) {
        if (spi->isFast)
            spi->pause(spi->user, FastPause);
        spi->transfer(spi->user, bytes[i]);
    }
    expectAnswerTo(&spi->answer, bytes);
    return count;
}

static int readSpi(void *user)
{
    EdipSpi *spi = (EdipSpi *)user;
    if (spi->answer.part == NoPart)
        return -1;
    spi->pause(spi->user, spi->isFast ? FastPause : ReadPause);
    const uint8_t byte = spi->transfer(spi->user, 0xFF);
    return followAnswer(&spi->answer, byte) ? byte : -1;
}

static uint32_t spiMilliseconds(void *user)
{
    const EdipSpi *spi = (const EdipSpi *)user;
    return spi->milliseconds(spi->user);
}

EdipPort edipSpiPort(EdipSpi *spi)
{
    const EdipPort port = {writeSpi, readSpi, spiMilliseconds, spi};
    spi->answer.part = NoPart;
    return port;
}

/// A packet that breaks off counts as written: no ACK will come, and the driver then repeats it.
static size_t writeI2c(void *user, const uint8_t *bytes, size_t count)
{
    EdipI2c *i2c = (EdipI2c *)user;
    const bool isThere = i2c->start(i2c->user, i2c->address & 0xFE);
    bool goesOn = isThere;
    for (size_t i = 0; i < count && goesOn; ++i) {
        if (i2c->isFast)
            i2c->pause(i2c->user, FastPause);
        goesOn = i2c->write(i2c->user, bytes[i]);
    }
    i2c->stop(i2c->user);
    if (isThere)
        expectAnswerTo(&i2c->answer, bytes);
    return isThere ? count : 0;
}

static uint8_t readI2cByte(const EdipI2c *i2c, bool isLast)
{
    i2c->pause(i2c->user, i2c->isFast ? FastPause : ReadPause);
    return i2c->read(i2c->user, isLast);
}

/// The ACK and its packet are one transfer, which ends within one call of edipWork().
static int readI2c(void *user)
{
    EdipI2c *i2c = (EdipI2c *)user;
    EdipAnswer *answer = &i2c->answer;
    if (answer->part == NoPart)
        return -1;
    if (answer->part == AckPart && !i2c->start(i2c->user, i2c->address | 1)) {
        i2c->stop(i2c->user);
        return -1;
    }
    const bool isLast = answer->part == AckPart
                            ? !answer->hasPacket
                            : answer->part == PayloadPart && answer->payloadBytes == 0;
    const uint8_t byte = readI2cByte(i2c, isLast);
    const bool counts = followAnswer(answer, byte);
    if (answer->part <= AckPart) {
        // The display lets go of the bus only after a byte that is not acknowledged.
        if (!isLast)
            readI2cByte(i2c, true);
        i2c->stop(i2c->user);
    }
    return counts ? byte : -1;
}

static uint32_t i2cMilliseconds(void *user)
{
    const EdipI2c *i2c = (const EdipI2c *)user;
    return i2c->milliseconds(i2c->user);
}

EdipPort edipI2cPort(EdipI2c *i2c)
{
    const EdipPort port = {writeI2c, readI2c, i2cMilliseconds, i2c};
    i2c->answer.part = NoPart;
    return port;
}

/// As in writeI2c(), a packet that breaks off counts as written.
static size_t writeTransfers(void *user, const uint8_t *bytes, size_t count)
{
    EdipI2cTransfers *i2c = (EdipI2cTransfers *)user;
    const size_t largest = i2c->largestWrite > 0 ? i2c->largestWrite : count;
    size_t done = 0;
    while (done < count) {
        const size_t piece = count - done < largest ? count - done : largest;
        if (!i2c->write(i2c->user, i2c->address >> 1, bytes + done, (uint8_t)piece))
            break;
        done += piece;
    }
    if (done == 0)
        return 0;
    expectAnswerTo(&i2c->answer, bytes);
    return count;
}

static int readTransfer(void *user)
{
    EdipI2cTransfers *i2c = (EdipI2cTransfers *)user;
    uint8_t byte = 0;
    if (i2c->answer.part == NoPart || !i2c->read(i2c->user, i2c->address >> 1, &byte, 1))
        return -1;
    return followAnswer(&i2c->answer, byte) ? byte : -1;
}

static uint32_t transfersMilliseconds(void *user)
{
    const EdipI2cTransfers *i2c = (const EdipI2cTransfers *)user;
    return i2c->milliseconds(i2c->user);
}

EdipPort edipI2cTransfersPort(EdipI2cTransfers *i2c)
{
    const EdipPort port = {writeTransfers, readTransfer, transfersMilliseconds, i2c};
    i2c->answer.part = NoPart;
    return port;
}
