// SPDX-License-Identifier: 0BSD
// The line to a display: a queue of commands, and the small protocol.

#ifndef EDIPDRV_LINK_H
#define EDIPDRV_LINK_H

#include "edip_tables.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// These two decide the size of an Edip, so whoever changes one must do it for all files.

/// For commands that wait to be sent; 64 to 250.
#ifndef EDIPDRV_QUEUE_BYTES
#ifdef __AVR__
#define EDIPDRV_QUEUE_BYTES (EDIPDRV_LONGEST_PLACE > 112 ? EDIPDRV_LONGEST_PLACE : 112)
#else
#define EDIPDRV_QUEUE_BYTES 250
#endif
#endif

/// For the longest text in an event; 32 to 250.
#ifndef EDIPDRV_TEXT_BYTES
#ifdef __AVR__
#define EDIPDRV_TEXT_BYTES (EDIPDRV_LONGEST_TYPED > 32 ? EDIPDRV_LONGEST_TYPED : 32)
#else
#define EDIPDRV_TEXT_BYTES 250
#endif
#endif

#if EDIPDRV_QUEUE_BYTES < 64 || EDIPDRV_QUEUE_BYTES > 250
#error "EDIPDRV_QUEUE_BYTES must be from 64 to 250"
#endif
#if EDIPDRV_TEXT_BYTES < 32 || EDIPDRV_TEXT_BYTES > 250
#error "EDIPDRV_TEXT_BYTES must be from 32 to 250"
#endif

#if EDIPDRV_QUEUE_BYTES < EDIPDRV_LONGEST_PLACE || EDIPDRV_TEXT_BYTES < EDIPDRV_LONGEST_TYPED
#error "This project's values need the sizes of EDIPDRV_LONGEST_... in edip_features.h"
#endif

// An AVR would copy constant tables into its RAM.
#ifdef __AVR__
#include <avr/pgmspace.h>
#define EDIPDRV_ROM PROGMEM
#define EDIPDRV_ROM_BYTE(address) pgm_read_byte(address)
#else
#define EDIPDRV_ROM
#define EDIPDRV_ROM_BYTE(address) (*(address))
#endif

// Inlining the largest functions leaves an AVR short of registers, which costs 200 bytes.
#ifdef __AVR__
#define EDIPDRV_NOT_INLINED __attribute__((noinline))
#else
#define EDIPDRV_NOT_INLINED
#endif

#ifdef __cplusplus
extern "C" {
#endif

/// Failures are negative.
typedef enum EdipStatus {
    EdipOk = 0,
    EdipReplaced = 1,         ///< Done, with '?' for a character that the project cannot show.
    EdipRepeated = 2,         ///< A packet was sent again after silence, so it may have run twice.
    EdipBusy = -1,            ///< Nothing was done. Call edipPoll() and try again.
    EdipTooLong = -2,         ///< Nothing was done. The command fits only with edipSetWaiting().
    EdipInvalid = -3,         ///< Nothing was done. No such screen or value, or of another kind.
    EdipNoAnswer = -4,        ///< The display stayed silent, and the queue was dropped.
    EdipGarbled = -5,         ///< It kept refusing packets or garbling replies; likewise.
    EdipOtherProject = -6,    ///< Its memory holds something else.
    EdipCannotTell = -7,      ///< It does not tell its checksum, as no eDIP240 before V1.4 does.
    EdipDamagedUpload = -8,   ///< Nothing was burnt: this is no whole upload file.
    EdipOtherModel = -9,      ///< Nothing was burnt: the upload file is for another model.
    EdipMemoryTooSmall = -10, ///< Nothing was burnt.
    EdipNotStored = -11       ///< The display is write-protected, or now holds a damaged project.
} EdipStatus;

/// What you supply. Each function gets `user`, and none has to wait.
typedef struct EdipPort {
    /// Returns how many of the bytes it has taken. If that is always all of them, each call is one
    /// whole packet, around which an RS-485 transmitter can be switched. Otherwise a packet
    /// must be out within two seconds, or the display drops it.
    size_t (*write)(void *user, const uint8_t *bytes, size_t count);

    /// The next byte that has arrived, or -1. Up to 60 may arrive between two polls.
    int (*read)(void *user);

    /// From any start; it may wrap around.
    uint32_t (*milliseconds)(void *user);

    void *user;
} EdipPort;

typedef enum EdipFamily { EdipMonochrome, EdipColour } EdipFamily;

/// Where the decoder of events is in what the display sends.
enum { EdipInEvents, EdipInHardcopy, EdipInDoubt };

enum { EdipEscape = 0x1B, EdipReplyPacketBytes = 128 };

/// A reply must fit into the buffer of the host's UART, which often holds 64 bytes.
enum { EdipReplyLimit = 48 };

/// One display, or one bus of them. Its members are the driver's own. Use it from one thread, and
/// not from an interrupt.
typedef struct Edip {
    EdipPort port;
    const uint8_t *characters; ///< See edipUseCharacters().
    void (*whileWaiting)(void *user);
    bool isMonochrome : 1;
    bool resendsAfterSilence : 1;
    bool hasAddress : 1;
    bool resumesFetch : 1;
    bool waits;
    bool asksForEvents;
    int8_t trouble;
    int8_t dropCause;

    // The command that is being queued.
    uint8_t commandStart;
    int8_t outcome;

    // The exchange that is under way. Times are the low half of the port's clock.
    uint8_t request;
    uint8_t phase;
    uint8_t setbacks;
    uint8_t frameBytes;
    uint8_t writtenBytes;
    uint8_t echoBytes;
    uint16_t since;
    uint16_t patience;
    uint16_t askedAt;
    bool hasAskedLast;

    // The bus.
    bool isUnasked;
    uint8_t addressing;
    uint8_t address;
    uint8_t formerAddress;

    // The reply packet that is arriving.
    uint8_t replyStart;
    uint8_t replyBytes;
    uint8_t receivedBytes;
    uint8_t sum;
    uint8_t firstCopyBytes;
    bool equalsFirstCopy;

    // The event that is being put together.
    bool hasRunDry; ///< The display has said that it has nothing more.
    uint8_t stream;
    uint8_t heldBytes;
    uint8_t takenBytes;   ///< Those of the held bytes that made the last event.
    uint8_t skippedBytes; ///< Those of a long text that found no room.

    uint8_t queuedBytes;
    uint8_t packetBytes; ///< Those of the queue that are on their way.
    uint8_t inboxBytes;
    uint8_t inboxNext;
    uint8_t held[3 + 1 + EDIPDRV_TEXT_BYTES];
    uint8_t frame[2 + EDIPDRV_QUEUE_BYTES + 1]; ///< The queue, with room to frame its first packet.
    uint8_t inbox[EdipReplyPacketBytes];

#if EDIPDRV_VALUES > 0
    EdipState state;
#endif
} Edip;

/// Sends nothing yet. A project's edipBegin() calls it.
void edipOpen(Edip *edip, const EdipPort *port, EdipFamily family);

/// At first a command is only queued, whole or not at all, and edipPoll() sends it. With `waits` it
/// returns once the display has taken it, and may have any length.
void edipSetWaiting(Edip *edip, bool waits);

/// Every function that waits calls this again and again, with the port's `user`: to feed a
/// watchdog, or to let other tasks run. It must not use the driver.
static inline void edipWhileWaiting(Edip *edip, void (*function)(void *user))
{
    edip->whileWaiting = function;
}

/// Waits until the display has taken all that is queued. Events are kept for edipPoll().
EdipStatus edipFlush(Edip *edip);

/// Whether nothing is queued, and no event is being fetched.
bool edipIsIdle(const Edip *edip);

/// The worst that has happened on the line since the last call: EdipOk, EdipRepeated, EdipNoAnswer
/// or EdipGarbled. After anything but EdipOk, draw the screen again; in a project with values
/// edipPoll() does that.
EdipStatus edipTakeTrouble(Edip *edip);

/// Talks to the display with this RS-485 address from now on, and selects it again whenever it
/// falls silent. The one before, or at first address 7, is deselected. EdipBusy unless idle, which
/// it is again once this display has been asked for its events.
EdipStatus edipSelect(Edip *edip, uint8_t address);

/// Queues commands or terminal text as they are. In a project with values, send a command in
/// pieces only within edipHoldValues().
EdipStatus edipWrite(Edip *edip, const uint8_t *bytes, size_t count);

// What the other parts of the driver are made of. All that is put between edipStart() and
// edipFinish() is queued as one, and goes in one packet if it fits.

void edipStart(Edip *edip);
void edipStartCommand(Edip *edip, char first, char second); ///< `second` may be 0.
void edipPutByte(Edip *edip, uint8_t byte);
void edipPutWord(Edip *edip, uint16_t word);
void edipPutBytes(Edip *edip, const uint8_t *bytes, size_t count);
EdipStatus edipFinish(Edip *edip);

/// Puts the commands that bring back the text style which the screen's macro has left.
void edipPutScreensStyle(Edip *edip);

/// Reads what has arrived, and writes what is due.
void edipWork(Edip *edip);

/// Once in each round of a loop that waits.
void edipYield(const Edip *edip);

/// Lets the runtime, if there is one, draw the screen again.
static inline void edipDoubt(Edip *edip)
{
#if EDIPDRV_VALUES > 0
    edip->state.isInDoubt = true;
#else
    (void)edip;
#endif
}

/// Tells the driver that the display has forgotten its selection.
void edipSelectAgain(Edip *edip);

uint8_t edipLargestPacket(const Edip *edip);
uint16_t edipNow(const Edip *edip);

#ifdef __cplusplus
}
#endif

#endif
