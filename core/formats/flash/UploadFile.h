#pragma once

#include "device/Command.h"
#include "formats/flash/FlashMemory.h"
#include "formats/flash/MeasuredLayout.h"

namespace edip {

/// What an upload file (.EEP, .DF) brings to a display. The file itself is a command stream that
/// shows a progress bar, writes the memory and restarts.
struct Upload {
    const Model *model = nullptr;
    QByteArray title;
    FlashMemory memory;
    std::optional<int> announcedChecksum; ///< Of a file that was read; see wholeChecksum().
    FlashLayout layout;                   ///< A file does not tell its own.
};

QByteArray encodeUpload(const Upload &upload);

/// An upload file without the blocks that a display holding `held` has already.
QByteArray encodeChanges(const Upload &upload, const FlashMemory &held);

/// Takes the measured layout for a file that was read, unless its tables contradict that. Returns
/// the one that it took, or null.
const MeasuredLayout *adoptMeasuredLayout(Upload &upload, const MeasuredLayouts &measured);

/// The memory with the same objects, for a display with this layout.
Result<FlashMemory> inOtherLayout(const Upload &upload, const FlashLayout &layout);

/// Looks only at the records, not at the memory that they write.
Result<Upload> decodeUpload(QByteArrayView file);
Result<Upload> readUploadFile(const QString &path);

/// What an upload file names at its start. It covers the checksum inside the memory too.
int wholeChecksum(const FlashMemory &memory);

/// How an upload file ends: a pause, in which the packet's ACK can leave, and the restart.
QByteArray restartCommands(const Model &model);

/// "EEP" or "DF".
QString uploadSuffix(const Model &model);

bool isUploadFileName(const QString &path);

/// Such as "15075 of 32768 bytes used".
QString describeMemoryUse(const Upload &upload);

/// Applies a write record. Returns false, and changes nothing, if it reaches past the storage.
bool writeMemory(const Model &model, const Command &record, FlashMemory &memory);

} // namespace edip
