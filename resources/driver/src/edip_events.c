// SPDX-License-Identifier: 0BSD
// Finds events in the bytes from the display's send buffer. They may span packets.
//
// A macro can send any bytes with #SB, also some that start like a reply. So bytes are held until
// it is clear what they are. If they are no reply, the first is reported by itself, and the search
// starts again at the second.

#include "edip_events.h"

/// ESC, a letter and the length of the payload.
enum { HeadBytes = 3 };

/// What follows such a head.
enum { NoReply, Numbers, Text, Information };

/// Lengths that no reply has.
enum { Unfinished, OwnByte };

static uint8_t payloadAfter(const uint8_t *head)
{
    const uint8_t length = head[2];
    switch (head[1]) {
    case EdipEventMenuRequest: return length == 0 ? Numbers : NoReply;
    case EdipEventKey:
    case EdipEventKeyboardKey:
    case EdipEventMatrixKey:
    case EdipEventMenuItem:
#if EDIPDRV_HAS_SCREENS
    case EdipEventScreen:
    case EdipEventLanguage:
    case EdipEventRestart:
    case EdipReportScreenWanted:
    case EdipReportHostsScreen:
    case EdipReportChange:
#endif
#if EDIPDRV_HAS_MENUS
    case EdipReportMenu:
#endif
#if EDIPDRV_HAS_STATES
    case EdipReportRepaint:
#endif
#if EDIPDRV_HAS_WIDGETS
    case EdipReportPopupWanted:
    case EdipReportWidgetKey:
#endif
#if EDIPDRV_HAS_EDIT_BOXES
    case EdipReportActiveBox:
#endif
    case EdipEventPortChange: return length == 1 ? Numbers : NoReply;
    case EdipEventBargraph:
    case EdipEventInstrument:
    case EdipEventRadioGroup:
    case EdipEventSwitch:
    case EdipEventInput: return length == 2 ? Numbers : NoReply;
#if EDIPDRV_HAS_SCREENS
    case EdipReportFit:
#endif
    case EdipEventVoltage: return length == 3 ? Numbers : NoReply;
    case EdipEventFreeArea: return length == 3 || length == 5 ? Numbers : NoReply;
    case EdipEventInformation: return length == 14 || length == 21 ? Information : NoReply;
    case EdipEventEditText:
    case EdipEventAnalogReading: return length >= 1 ? Text : NoReply;
    case EdipEventTitle:
    case EdipEventVersion: return Text;
    default: return NoReply;
    }
}

/// How many of the held bytes make the next event. What is unfinished when the display has nothing
/// more will never be finished.
EDIPDRV_NOT_INLINED static uint8_t measureEvent(const Edip *edip)
{
    const uint8_t *held = edip->held;
    const uint8_t unfinished = edip->hasRunDry ? OwnByte : Unfinished;
    if (held[0] != EdipEscape)
        return OwnByte;
    if (edip->heldBytes < HeadBytes)
        return unfinished;
    const uint8_t payload = payloadAfter(held);
    if (payload == NoReply)
        return OwnByte;

    // No text holds an ESC. A number may be 27, unless another event starts with it.
    uint8_t end = HeadBytes;
    uint8_t missing = (uint8_t)(held[2] - edip->skippedBytes);
    for (; missing > 0 && end < edip->heldBytes; --missing, ++end) {
        if (held[end] != EdipEscape || payload == Information)
            continue;
        const bool isWholeHead = (uint8_t)(edip->heldBytes - end) >= HeadBytes;
        if (payload == Text || (isWholeHead && payloadAfter(held + end) == Numbers))
            return OwnByte;
        if (!isWholeHead && !edip->hasRunDry)
            return Unfinished;
    }
    return missing > 0 ? unfinished : end;
}

/// Whether the inbox holds the picture that ESC U L announces. A packet that is not full has
/// emptied the send buffer, so the picture must end in it.
static bool isPictureNext(const Edip *edip)
{
    enum { MonochromeHeadBytes = 4, ColourHeadBytes = 27 };
    const uint8_t *picture = edip->inbox + edip->inboxNext;
    const uint8_t count = (uint8_t)(edip->inboxBytes - edip->inboxNext);
    if (edip->inboxBytes >= EdipReplyLimit)
        return true;
    if (!edip->isMonochrome)
        return count > ColourHeadBytes;
    return count > MonochromeHeadBytes
           && count >= MonochromeHeadBytes + (uint8_t)((picture[2] + 7U) / 8) * picture[3];
}

static uint16_t wordAt(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | (uint16_t)bytes[1] << 8);
}

static void takeReply(const Edip *edip, EdipEvent *event)
{
    const uint8_t kind = edip->held[1];
    const uint8_t *payload = edip->held + HeadBytes;
    const uint8_t length = (uint8_t)(edip->takenBytes - HeadBytes);
    event->kind = (EdipEventKind)kind;
    event->isCut = length < edip->held[2];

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

/// The last event points into these bytes, so they stay until the next poll.
static void dropTakenBytes(Edip *edip)
{
    if (edip->takenBytes == 0)
        return;
    edip->heldBytes -= edip->takenBytes;
    for (uint8_t i = 0; i < edip->heldBytes; ++i)
        edip->held[i] = edip->held[i + edip->takenBytes];
    edip->takenBytes = 0;
    edip->skippedBytes = 0;
}

/// Only a text can be too long to be held. An ESC must still get in, since it ends that text.
static void holdNextByte(Edip *edip)
{
    const uint8_t byte = edip->inbox[edip->inboxNext++];
    if (edip->heldBytes < sizeof edip->held)
        edip->held[edip->heldBytes++] = byte;
    else if (byte == EdipEscape)
        edip->held[sizeof edip->held - 1] = byte;
    else
        ++edip->skippedBytes;
}

static bool holdsHeadOfHardcopy(const Edip *edip)
{
    return edip->heldBytes == HeadBytes && edip->held[0] == EdipEscape && edip->held[1] == 'U'
           && edip->held[2] == 'L';
}

bool edipPollLine(Edip *edip, EdipEvent *event)
{
    edipWork(edip);
    edipClearEvent(event);

    if (edip->stream == EdipInDoubt)
        edip->takenBytes = edip->heldBytes;
    dropTakenBytes(edip);
    if (edip->hasRunDry && edip->heldBytes == 0) {
        edip->hasRunDry = false;
        edip->stream = EdipInEvents;
    }

    for (;;) {
        const bool isInboxEmpty = edip->inboxNext == edip->inboxBytes;
        if (holdsHeadOfHardcopy(edip) && !edip->hasRunDry) {
            if (isInboxEmpty)
                return false;
            if (isPictureNext(edip)) {
                edip->heldBytes = 0;
                edip->stream = EdipInHardcopy;
            }
        }
        if (edip->heldBytes > 0)
            edip->takenBytes = measureEvent(edip);
        if (edip->takenBytes == OwnByte) {
            event->kind = EdipEventByte;
            event->number = edip->held[0];
            return true;
        }
        if (edip->takenBytes != Unfinished) {
            takeReply(edip, event);
            return true;
        }
        if (isInboxEmpty)
            return false;
        if (edip->stream != EdipInEvents)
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
