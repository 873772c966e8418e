// SPDX-License-Identifier: 0BSD
// Finds events in the bytes from the display's send buffer. They may span packets.

#include "edip_events.h"

/// ESC, a letter and the length of the payload.
enum { HeadBytes = 3 };

static bool isReply(uint8_t letter, uint8_t length)
{
    switch (letter) {
    case EdipEventMenuRequest: return length == 0;
    case EdipEventKey:
    case EdipEventKeyboardKey:
    case EdipEventMatrixKey:
    case EdipEventMenuItem:
    case EdipEventPortChange: return length == 1;
    case EdipEventBargraph:
    case EdipEventInstrument:
    case EdipEventRadioGroup:
    case EdipEventSwitch:
    case EdipEventInput: return length == 2;
    case EdipEventVoltage: return length == 3;
    case EdipEventFreeArea: return length == 3 || length == 5;
    case EdipEventInformation: return length == 14 || length == 21;
    case EdipEventEditText:
    case EdipEventAnalogReading: return length >= 1;
    case EdipEventTitle:
    case EdipEventVersion: return true;
    default: return false;
    }
}

static uint16_t wordAt(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | (uint16_t)bytes[1] << 8);
}

static void takeReply(Edip *edip, EdipEvent *event)
{
    const uint8_t kind = edip->held[1];
    const uint8_t *payload = edip->held + HeadBytes;
    const uint8_t length = (uint8_t)(edip->heldBytes - HeadBytes);
    event->kind = (EdipEventKind)kind;
    event->isCut = length < edip->held[2];
    edip->heldBytes = 0;
    edip->stream = EdipInHead;

    if (kind == EdipEventTitle || kind == EdipEventVersion || kind == EdipEventInformation
        || length == 0) {
        event->bytes = payload;
        event->length = length;
        return;
    }
    event->number = payload[0];
    if (kind == EdipEventEditText || kind == EdipEventAnalogReading) {
        event->bytes = payload + 1;
        event->length = (uint8_t)(length - 1);
    } else if (kind == EdipEventKeyboardKey) {
        event->bytes = payload;
        event->length = 1;
    } else if (kind == EdipEventFreeArea) {
        event->x = length == 3 ? payload[1] : wordAt(payload + 1);
        event->y = length == 3 ? payload[2] : wordAt(payload + 3);
    } else if (length > 1) {
        event->value = length == 2 ? payload[1] : wordAt(payload + 1);
    }
}

static void takeOwnByte(Edip *edip, EdipEvent *event)
{
    event->kind = EdipEventByte;
    event->number = edip->held[0];
    edip->held[0] = edip->held[1];
    edip->held[1] = edip->held[2];
    --edip->heldBytes;
}

static void holdNextByte(Edip *edip)
{
    const uint8_t byte = edip->inbox[edip->inboxNext++];
    if (edip->heldBytes < sizeof edip->held)
        edip->held[edip->heldBytes++] = byte;
    if (edip->stream == EdipInPayload) {
        --edip->missingBytes;
    } else if (edip->heldBytes == HeadBytes && edip->held[1] == 'U' && byte == 'L') {
        edip->heldBytes = 0;
        edip->stream = EdipInHardcopy;
    } else if (edip->heldBytes == HeadBytes && isReply(edip->held[1], byte)) {
        edip->missingBytes = byte;
        edip->stream = EdipInPayload;
    }
}

bool edipPoll(Edip *edip, EdipEvent *event)
{
    edipWork(edip);
    for (size_t i = 0; i < sizeof *event; ++i)
        ((uint8_t *)event)[i] = 0;

    // What is unfinished when the display has nothing more will never be finished.
    if (edip->stream == EdipInDoubt || (edip->hasRunDry && edip->stream != EdipInHead))
        edip->heldBytes = 0;
    if (edip->hasRunDry && edip->heldBytes == 0) {
        edip->hasRunDry = false;
        edip->stream = EdipInHead;
    }

    for (;;) {
        if (edip->stream == EdipInPayload && edip->missingBytes == 0) {
            takeReply(edip, event);
            return true;
        }
        if (edip->stream == EdipInHead && edip->heldBytes > 0
            && (edip->held[0] != EdipEscape || edip->heldBytes == HeadBytes || edip->hasRunDry)) {
            takeOwnByte(edip, event);
            return true;
        }
        if (edip->inboxNext == edip->inboxBytes)
            return false;
        if (edip->stream >= EdipInHardcopy)
            break;
        holdNextByte(edip);
    }

    // After a lost packet the bytes may come from the middle of anything, and so are dropped.
    event->kind = EdipEventHardcopy;
    event->bytes = edip->inbox + edip->inboxNext;
    event->length = (uint8_t)(edip->inboxBytes - edip->inboxNext);
    edip->inboxNext = edip->inboxBytes;
    return edip->stream == EdipInHardcopy;
}
