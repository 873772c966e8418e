// SPDX-License-Identifier: 0BSD
// The queue of commands.

#include "edip_link.h"

void edipSetWaiting(Edip *edip, bool waits)
{
    edip->waits = waits;
}

void edipYield(const Edip *edip)
{
    if (edip->whileWaiting)
        edip->whileWaiting(edip->port.user);
}

EdipStatus edipFlush(Edip *edip)
{
    edip->dropCause = EdipOk;
    while (edip->queuedBytes > 0) {
        edipYield(edip);
        edipWork(edip);
    }
    return (EdipStatus)edip->dropCause;
}

void edipStart(Edip *edip)
{
    edip->commandStart = edip->queuedBytes;
    edip->outcome = EdipOk;
#if EDIPDRV_VALUES > 0
    edipPutScreensStyle(edip);
#endif
}

void edipStartCommand(Edip *edip, char first, char second)
{
    edipStart(edip);
    edipPutByte(edip, EdipEscape);
    edipPutByte(edip, (uint8_t)first);
    if (second != 0)
        edipPutByte(edip, (uint8_t)second);
}

static void flushCommand(Edip *edip)
{
    if (edipFlush(edip) < 0)
        edip->outcome = edip->dropCause;
}

void edipPutByte(Edip *edip, uint8_t byte)
{
    if (edip->outcome >= 0 && edip->queuedBytes == EDIPDRV_QUEUE_BYTES) {
        if (edip->waits)
            flushCommand(edip);
        else
            edip->outcome = edip->commandStart == 0 ? EdipTooLong : EdipBusy;
    }
    if (edip->outcome >= 0)
        edip->frame[2 + edip->queuedBytes++] = byte;
}

void edipPutWord(Edip *edip, uint16_t word)
{
    edipPutByte(edip, (uint8_t)word);
    edipPutByte(edip, (uint8_t)(word >> 8));
}

void edipPutBytes(Edip *edip, const uint8_t *bytes, size_t count)
{
    while (count-- > 0)
        edipPutByte(edip, *bytes++);
}

EdipStatus edipFinish(Edip *edip)
{
    if (edip->waits) {
        flushCommand(edip);
    } else {
        // A packet may run twice, which does least harm if it holds only whole commands.
        if (edip->commandStart > edip->packetBytes
            && edip->queuedBytes - edip->packetBytes > edipLargestPacket(edip))
            edip->outcome = EdipBusy;
        if (edip->outcome < 0)
            edip->queuedBytes = edip->commandStart;
    }
#if EDIPDRV_VALUES > 0
    if (edip->outcome >= 0)
        edip->state.styleAt = 0;
#endif
    return (EdipStatus)edip->outcome;
}

EdipStatus edipWrite(Edip *edip, const uint8_t *bytes, size_t count)
{
    edipStart(edip);
    edipPutBytes(edip, bytes, count);
    return edipFinish(edip);
}
