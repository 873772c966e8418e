// SPDX-License-Identifier: 0BSD
// Asking a display what it holds.

#ifndef EDIPDRV_INQUIRY_H
#define EDIPDRV_INQUIRY_H

#include "edip_events.h"

#ifdef __cplusplus
extern "C" {
#endif

/// The answer to edipSendInformation().
typedef struct EdipInformation {
    uint16_t width;
    uint16_t height;
    uint16_t memoryKilobytes;

    /// Otherwise the rest is 0, as for an eDIP240 before V1.4.
    bool describesMemory;
    uint16_t checksum;
    uint16_t expectedChecksum;
    uint32_t usedBytes;
} EdipInformation;

/// Returns false for another kind of event.
bool edipReadInformation(const EdipEvent *event, EdipInformation *information);

/// What a display may tell of a project. No datasheet says whether its size includes the checksum,
/// or which of these two checksums it reports, so each of them counts.
typedef struct EdipFingerprint {
    uint32_t usedBytes;
    uint16_t storedChecksum;
    uint16_t wholeChecksum;
} EdipFingerprint;

/// EdipOk, EdipOtherProject or EdipCannotTell.
EdipStatus edipCompare(const EdipInformation *information, const EdipFingerprint *project);

/// Asks for an event of the kind EdipEventInformation or EdipEventVersion, and waits for it. Other
/// events that come before it are dropped. EdipCannotTell if the display takes the question, but
/// has not answered after three seconds, nor after three more once a broken-off burn's record has
/// been filled up. On a colour model that sends 33 kB, which takes 3 s at 115200 baud and 37 s at
/// 9600, so feed a watchdog through edipWhileWaiting().
EdipStatus edipAsk(Edip *edip, EdipEventKind kind, EdipEvent *answer);

/// edipAsk() and edipCompare().
EdipStatus edipCheckMemory(Edip *edip, const EdipFingerprint *project);

/// Runs a macro, and compares the mark that it sends. A project's edipCheckFit() calls it.
EdipStatus edipCheckMark(Edip *edip, uint8_t macro, uint32_t wanted);

#ifdef __cplusplus
}
#endif

#endif
