// SPDX-License-Identifier: 0BSD
// The small protocol, as a machine that never waits.
//
// Packets have no numbers, so after a lost reply nothing tells whether the request had arrived.
// Events are therefore fetched in three steps. First the display is asked for its buffer levels,
// which makes a control packet its last reply. Then it is asked for its send buffer, and then to
// repeat its last reply. If that brings the levels, the second request was lost. Otherwise it is
// repeated until two copies agree, since one damaged packet in 256 has the right checksum.

#include "edip_link.h"

enum { Acknowledge = 0x06, DataStart = 0x11, ControlStart = 0x12, NegativeAcknowledge = 0x15 };

/// The letters are those on the line.
enum {
    NoRequest,
    SendData,
    AskLevels = 'I',
    LimitReplies = 'D',
    AskBuffer = 'S',
    AskAgain = 'R',
};

/// What has to come before the next request.
enum { Addressed, Selecting = 'S', Deselecting = 'D' };

enum { Resting, Writing, AwaitingAck, AwaitingStart, AwaitingLength, AwaitingPayload };

/// In milliseconds.
enum {
    AskInterval = 20,
    RestStep = 10,
    ShortPatience = 100,

    /// After silence the display may hold half a packet, which it drops after two seconds.
    LongPatience = 2200,
};

enum {
    MaxSetbacks = 40,
    SetbacksPerSilence = 10,

    /// A display that has lost a packet's start finds false ones in each repetition, until a pause.
    SetbacksPerLongRest = 8,

    /// More than any answer, yet a line that never stops cannot hold the caller.
    MaxBytesPerCall = 300,

    /// A display forgets EdipReplyLimit when it restarts, so it is told whenever it has more bytes.
    FewBytes = 16,
    PacketTimeoutHundredths = 200,

    MonochromePacketBytes = 64,
    OpenPinsAddress = 7,
    NoCopy = 0xFF,
};

uint16_t edipNow(const Edip *edip)
{
    return (uint16_t)edip->port.milliseconds(edip->port.user);
}

uint8_t edipLargestPacket(const Edip *edip)
{
    return edip->isMonochrome ? MonochromePacketBytes : EDIPDRV_QUEUE_BYTES;
}

static void enter(Edip *edip, uint8_t phase, uint16_t patience)
{
    edip->phase = phase;
    edip->patience = patience;
    edip->since = edipNow(edip);
}

static void noteTrouble(Edip *edip, int8_t trouble)
{
    edipDoubt(edip);
    if (edip->trouble >= 0)
        edip->trouble = trouble;
}

static void endRequest(Edip *edip)
{
    enter(edip, Resting, 0);
    edip->hasAskedLast = edip->request != SendData;
    if (edip->hasAskedLast) {
        edip->askedAt = edip->since;
        edip->isUnasked = false;
    }
    edip->request = NoRequest;
    edip->setbacks = 0;
    edip->packetBytes = 0;
}

static void giveUp(Edip *edip, int8_t cause)
{
    const bool wasFetching = edip->request == AskBuffer || edip->request == AskAgain;

    // A display that was only cut off still has its last reply, and the touches since then.
    if (EDIPDRV_VALUES > 0 && wasFetching)
        edip->resumesFetch = cause == EdipNoAnswer && !edip->hasAddress;
    if (wasFetching && !(EDIPDRV_VALUES > 0 && edip->resumesFetch)) {
        edip->stream = EdipInDoubt;
        edip->hasRunDry = false;
    }
    edip->queuedBytes = 0;
    edip->dropCause = cause;
    noteTrouble(edip, cause);
    endRequest(edip);
}

/// The pauses grow, so that a full buffer gets time to empty, and a damaged reply to end.
static void suffer(Edip *edip, uint8_t setbacks, int8_t cause)
{
    // Asking anew would lose the events in a lost reply.
    if (edip->request == AskBuffer)
        edip->request = AskAgain;
    edip->setbacks += setbacks;
    const bool restsLong = cause == EdipGarbled && edip->setbacks % SetbacksPerLongRest == 0;
    enter(edip, Resting, (uint16_t)(restsLong ? (int)LongPatience : edip->setbacks * RestStep));
    if (edip->setbacks >= MaxSetbacks)
        giveUp(edip, cause);
}

static void sufferGarbling(Edip *edip)
{
    suffer(edip, 1, EdipGarbled);
}

void edipSelectAgain(Edip *edip)
{
    if (edip->hasAddress)
        edip->addressing = edip->formerAddress == edip->address ? Selecting : Deselecting;
}

static void goOnWith(Edip *edip, uint8_t request)
{
    edip->request = request;
    enter(edip, Resting, 0);
}

static void endAddressing(Edip *edip)
{
    edip->addressing = edip->addressing == Deselecting ? Selecting : Addressed;
    enter(edip, Resting, 0);
}

static void timeOut(Edip *edip)
{
    if (edip->phase > AwaitingAck) {
        sufferGarbling(edip);
    } else if (edip->addressing == Deselecting) {
        endAddressing(edip); // There may be no such display.
    } else {
        const bool mayBeTaken = edip->request == SendData && edip->addressing == Addressed;
        if (mayBeTaken)
            noteTrouble(edip, EdipRepeated);
        edipSelectAgain(edip);
        suffer(edip, mayBeTaken && !edip->resendsAfterSilence ? MaxSetbacks : SetbacksPerSilence,
               EdipNoAnswer);
    }
}

static void dropSentPacket(Edip *edip)
{
    uint8_t *queue = edip->frame + 2;
    edip->queuedBytes -= edip->packetBytes;
    for (uint8_t i = 0; i < edip->queuedBytes; ++i)
        queue[i] = queue[i + edip->packetBytes];
    endRequest(edip);
}

static void takeAcknowledgement(Edip *edip)
{
    if (edip->addressing != Addressed)
        endAddressing(edip);
    else if (edip->request == SendData)
        dropSentPacket(edip);
    else if (edip->request == LimitReplies)
        goOnWith(edip, AskBuffer);
    else
        enter(edip, AwaitingStart, ShortPatience);
}

static void takeLevels(Edip *edip)
{
    if (edip->request != AskLevels) {
        sufferGarbling(edip);
        if (edip->request != NoRequest)
            edip->request = AskBuffer;
    } else if (edip->inbox[0] > 0) {
        goOnWith(edip, edip->inbox[0] > FewBytes ? LimitReplies : AskBuffer);
    } else {
        edip->hasRunDry = true;
#if EDIPDRV_VALUES > 0
        if (edip->queuedBytes == 0 && edip->state.quietPolls < 0xFF)
            ++edip->state.quietPolls;
#endif
        endRequest(edip);
    }
}

static void takeBuffer(Edip *edip)
{
    if (edip->request == AskBuffer) {
        edip->firstCopyBytes = edip->replyBytes;
        goOnWith(edip, AskAgain);
    } else if (edip->request == AskAgain && edip->equalsFirstCopy) {
        edip->inboxBytes = edip->replyBytes;
        edip->inboxNext = 0;
        endRequest(edip);
    } else {
        edip->firstCopyBytes = edip->replyBytes;
        sufferGarbling(edip);
    }
}

/// Stray bytes are passed over, and so is the echo of a two-wire line.
static void hearBeforeAck(Edip *edip, uint8_t byte)
{
    if (edip->echoBytes > 0)
        --edip->echoBytes;
    else if (byte == DataStart || byte == ControlStart)
        edip->echoBytes = (uint8_t)(edip->frameBytes - 1);
    else if (edip->phase == AwaitingAck && byte == Acknowledge)
        takeAcknowledgement(edip);
    else if (edip->phase == AwaitingAck && byte == NegativeAcknowledge)
        sufferGarbling(edip);
}

/// The inbox is free for it, since the display is only asked once all its events are taken.
EDIPDRV_NOT_INLINED static void hearReply(Edip *edip, uint8_t byte)
{
    const uint8_t phase = edip->phase;
    if (phase == AwaitingStart && (byte == DataStart || byte == ControlStart)) {
        edip->replyStart = byte;
        edip->sum = byte;
        enter(edip, AwaitingLength, ShortPatience);
    } else if (phase == AwaitingLength && byte <= EdipReplyPacketBytes) {
        edip->equalsFirstCopy = byte == edip->firstCopyBytes;
        edip->firstCopyBytes = NoCopy;
        edip->replyBytes = byte;
        edip->receivedBytes = 0;
        edip->sum += byte;
        enter(edip, AwaitingPayload, ShortPatience);
    } else if (phase == AwaitingPayload && edip->receivedBytes < edip->replyBytes) {
        uint8_t *place = edip->inbox + edip->receivedBytes++;
        if (*place != byte)
            edip->equalsFirstCopy = false;
        *place = byte;
        edip->sum += byte;
        enter(edip, AwaitingPayload, ShortPatience);
    } else if (phase == AwaitingPayload && byte == edip->sum && edip->replyStart == DataStart) {
        takeBuffer(edip);
    } else if (phase == AwaitingPayload && byte == edip->sum && edip->replyBytes == 2) {
        takeLevels(edip);
    } else {
        sufferGarbling(edip);
    }
}

/// However slow the caller is, questions and commands take turns, and it gets to see the driver
/// idle between two questions.
static void chooseRequest(Edip *edip, bool wasBusy)
{
    const bool isDue = edip->isUnasked || (uint16_t)(edipNow(edip) - edip->askedAt) >= AskInterval;
    if (isDue && edip->asksForEvents && edip->inboxNext == edip->inboxBytes
        && (!edip->hasAskedLast || (!wasBusy && edip->queuedBytes == 0))) {
        edip->request = EDIPDRV_VALUES > 0 && edip->resumesFetch ? AskAgain : AskLevels;
        if (EDIPDRV_VALUES > 0)
            edip->resumesFetch = false;
    } else if (edip->queuedBytes > 0) {
        const uint8_t largest = edipLargestPacket(edip);
        edip->request = SendData;
        edip->packetBytes = edip->queuedBytes < largest ? edip->queuedBytes : largest;
    }
}

EDIPDRV_NOT_INLINED static void writeFrame(Edip *edip)
{
    uint8_t control[6];
    uint8_t *frame = control;
    control[0] = ControlStart;
    control[1] = 1;
    control[2] = edip->request;
    control[3] = EdipReplyLimit;
    control[4] = PacketTimeoutHundredths;
    control[5] = 0;
    if (edip->addressing != Addressed) {
        control[1] = 3;
        control[2] = 'A';
        control[3] = edip->addressing;
        control[4] = edip->addressing == Selecting ? edip->address : edip->formerAddress;
    } else if (edip->request == LimitReplies) {
        control[1] = 3;
    } else if (edip->request == SendData) {
        frame = edip->frame;
        frame[0] = DataStart;
        frame[1] = edip->packetBytes;
    }

    // The checksum borrows the place of the next byte in the queue.
    const uint8_t end = (uint8_t)(2 + frame[1]);
    const uint8_t displaced = frame[end];
    uint8_t sum = 0;
    for (uint8_t i = 0; i < end; ++i)
        sum += frame[i];
    frame[end] = sum;
    edip->frameBytes = (uint8_t)(end + 1);
    const uint8_t left = (uint8_t)(edip->frameBytes - edip->writtenBytes);
    const size_t taken = edip->port.write(edip->port.user, frame + edip->writtenBytes, left);
    frame[end] = displaced;

    if (taken == left) {
        enter(edip, AwaitingAck, edip->addressing == Deselecting ? ShortPatience : LongPatience);
    } else if (taken > 0 && taken < left) {
        edip->writtenBytes += (uint8_t)taken;
        enter(edip, Writing, LongPatience);
    }
}

void edipWork(Edip *edip)
{
    const bool wasBusy = edip->request != NoRequest;
    for (int count = 0; count < MaxBytesPerCall; ++count) {
        const int byte = edip->port.read(edip->port.user);
        if (byte < 0)
            break;
        if (edip->phase > AwaitingAck)
            hearReply(edip, (uint8_t)byte);
        else if (edip->phase != Resting)
            hearBeforeAck(edip, (uint8_t)byte);
    }

    const bool isDue = (uint16_t)(edipNow(edip) - edip->since) >= edip->patience;
    if (isDue && edip->phase == Resting) {
        if (edip->request == NoRequest)
            chooseRequest(edip, wasBusy);
        edip->writtenBytes = 0;
        edip->echoBytes = 0;
        if (edip->request != NoRequest)
            enter(edip, Writing, LongPatience);
    } else if (isDue && edip->phase != Writing) {
        timeOut(edip);
    }
    if (edip->phase == Writing)
        writeFrame(edip);
    if (edip->phase == Writing && (uint16_t)(edipNow(edip) - edip->since) >= edip->patience)
        timeOut(edip);
}

void edipOpen(Edip *edip, const EdipPort *port, EdipFamily family)
{
    for (size_t i = 0; i < sizeof *edip; ++i)
        ((uint8_t *)edip)[i] = 0;
    edip->port = *port;
    edip->isMonochrome = family == EdipMonochrome;
    edip->asksForEvents = true;
    edip->resendsAfterSilence = true;
    edip->address = OpenPinsAddress;
    edip->firstCopyBytes = NoCopy;
}

bool edipIsIdle(const Edip *edip)
{
    return edip->request == NoRequest && !edip->isUnasked && edip->queuedBytes == 0
           && edip->inboxNext == edip->inboxBytes && edip->heldBytes == edip->takenBytes
           && edip->stream != EdipInHardcopy;
}

EdipStatus edipTakeTrouble(Edip *edip)
{
    const EdipStatus trouble = (EdipStatus)edip->trouble;
    edip->trouble = EdipOk;
    return trouble;
}

EdipStatus edipSelect(Edip *edip, uint8_t address)
{
    if (edip->hasAddress && edip->address == address)
        return EdipOk;
    if (!edipIsIdle(edip))
        return EdipBusy;
    edip->isUnasked = true;
    edip->formerAddress = edip->address;
    edip->address = address;
    edip->hasAddress = true;
    edipSelectAgain(edip);
    return EdipOk;
}
