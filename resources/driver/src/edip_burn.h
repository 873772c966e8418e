// SPDX-License-Identifier: 0BSD
// Storing a project in the display.

#ifndef EDIPDRV_BURN_H
#define EDIPDRV_BURN_H

#include "edip_link.h"

#ifdef __cplusplus
extern "C" {
#endif

/// Gives one byte of an upload file (.EEP or .DF), from wherever that is kept. The file is read
/// twice from start to end, with small steps back: to check it, and to send it.
typedef uint8_t (*EdipUploadReader)(void *user, uint32_t offset);

/// Checks the file, the model and the room, burns, compares the display's checksum with the file's,
/// and restarts the display. It waits until all that is done, and drops events meanwhile. The file
/// need not be of the project that this driver was made for.
///
/// EdipCannotTell: all was sent, but is not verified. After EdipNotStored, EdipNoAnswer or
/// EdipGarbled, burn again.
EdipStatus edipBurnFrom(Edip *edip, EdipUploadReader reader, void *user, uint32_t size);

/// The same for an array in EDIPDRV_ROM, such as `edip export --upload-array` writes.
EdipStatus edipBurn(Edip *edip, const uint8_t *upload, uint32_t size);

/// In that file.
extern const uint8_t edipUpload[] EDIPDRV_ROM;
extern const uint32_t edipUploadSize;

#ifdef __cplusplus
}
#endif

#endif
